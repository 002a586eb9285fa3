package dev.uncal.formats.internal.table.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.uncal.lang.diagnostic.SourceText;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SheetSyntaxTest {
    private static final int CASES = 2_000;

    @Test
    void readsWhatFastCsvWrites() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < CASES; trial++) {
            List<List<String>> rows =
                    Stream.generate(() -> words(random, "a,;\"\r\n é")).limit(3).toList();
            StringWriter text = new StringWriter();
            try (CsvWriter writer = CsvWriter.builder()
                    .lineDelimiter(LineDelimiter.values()[trial % 3])
                    .build(text)) {
                rows.forEach(writer::writeRecord);
            }
            assertThat(new RowScanner(new SourceText("t.csv", text.toString()), 0, ',').rows(Integer.MAX_VALUE))
                    .map(row -> row.fields().stream().map(SheetField::text).toList())
                    .isEqualTo(rows);
        }
    }

    @Test
    void aColumnsNameGivesItsKeysBack() {
        Random random = new Random(2);
        for (int trial = 0; trial < CASES; trial++) {
            List<String> keys = words(random, "ab.` ");
            assertThat(ColumnNames.keysOf(ColumnNames.of(keys))).isEqualTo(keys);
        }
    }

    @Test
    void theGuardLosesNoApostrophe() {
        Random random = new Random(3);
        for (int trial = 0; trial < CASES; trial++) {
            String text = words(random, "a'=+-@").get(0);
            assertThat(FormulaGuard.add(text)).doesNotMatch("[=+@-].*");
            assertThat(FormulaGuard.remove(FormulaGuard.add(text))).isEqualTo(text);
        }
    }

    private static List<String> words(Random random, String letters) {
        return Stream.generate(() -> random.ints(random.nextInt(5), 0, letters.length())
                        .mapToObj(index -> letters.substring(index, index + 1))
                        .collect(Collectors.joining()))
                .limit(1 + random.nextInt(3))
                .toList();
    }
}
