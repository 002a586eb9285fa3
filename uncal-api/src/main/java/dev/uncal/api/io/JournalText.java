package dev.uncal.api.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.uncal.lang.diagnostic.UncalException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** How a journal and its marks are stored: a line with the version, rows of escaped words, and a checksum. */
final class JournalText {
    private static final int VERSION = 1;
    private static final String HEADING = "uncal journal ";
    private static final Pattern FIRST_LINE = Pattern.compile(HEADING + "([0-9]{1,9})\n");

    private JournalText() {}

    static byte[] encode(List<List<String>> rows) {
        StringBuilder text = new StringBuilder(HEADING).append(VERSION).append('\n');
        for (List<String> row : rows) {
            for (String word : row) {
                text.append(URLEncoder.encode(word, UTF_8).replace("%2F", "/")).append(' ');
            }
            text.setCharAt(text.length() - 1, '\n');
        }
        return text.append(lastLine(text.toString())).toString().getBytes(UTF_8);
    }

    /** @param reader makes sense of the rows; it may run off a row's end, or throw an {@link IllegalArgumentException} */
    static <T> T decode(Path file, byte[] bytes, Function<List<List<String>>, T> reader) {
        String text = new String(bytes, UTF_8);
        Matcher first = FIRST_LINE.matcher(text);
        if (!first.lookingAt()) {
            throw damaged(file);
        }
        if (Integer.parseInt(first.group(1)) > VERSION) {
            throw FileErrors.of(
                    file.toString(),
                    "a later version of uncal was interrupted as it wrote here (journal version " + first.group(1)
                            + ")",
                    "run that version on this folder, which completes or undoes the write");
        }
        String body = text.substring(0, text.lastIndexOf('\n', text.length() - 2) + 1);
        if (!text.equals(body + lastLine(body))) {
            throw damaged(file);
        }
        try {
            return reader.apply(body.lines().skip(1).map(JournalText::words).toList());
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            throw damaged(file);
        }
    }

    private static List<String> words(String line) {
        return Arrays.stream(line.split(" ", -1))
                .map(word -> URLDecoder.decode(word, UTF_8))
                .toList();
    }

    private static String lastLine(String body) {
        CRC32 sum = new CRC32();
        sum.update(body.getBytes(UTF_8));
        return "end " + Long.toHexString(sum.getValue()) + "\n";
    }

    static UncalException damaged(Path file) {
        return unusable(file, "this record of an interrupted write is damaged");
    }

    static UncalException unusable(Path file, String problem) {
        return FileErrors.of(
                file.toString(),
                problem + ", so the write can be neither completed nor undone",
                "some files may be old and some new; check them, and then delete the files .uncal-* in "
                        + file.getParent());
    }
}
