package dev.uncal.casestudies.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.api.Document;
import dev.uncal.api.Documents;
import dev.uncal.api.Transformation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BulkEditTest {
    @ParameterizedTest
    @CsvSource({
        "SHUFFLE,JSON",
        "SHUFFLE,YAML",
        "DELETIONS,JSON",
        "DELETIONS,YAML",
        "INSERTIONS,JSON",
        "INSERTIONS,YAML",
        "NEW_KEYS,JSON",
        "NEW_KEYS,YAML"
    })
    void thePutGivesTheSourceThatTheBenchmarkExpects(BulkEdit job, BulkEdit.Notation notation) {
        BulkEdit.Texts texts = job.texts(600, notation);
        String name = "items." + notation.extension();

        Document result = Transformation.compile(job.query)
                .get(Documents.read(name, texts.source().getBytes(UTF_8)))
                .put(Documents.read(name, texts.editedView().getBytes(UTF_8)))
                .getOrElseThrow(refusal -> new AssertionError(refusal))
                .document();

        assertThat(texts.expected()).isNotEqualTo(texts.source());
        assertThat(result.exactDifference(Documents.read(name, texts.expected().getBytes(UTF_8))))
                .isEmpty();
    }
}
