package dev.uncal.formats.internal.json;

import dev.uncal.formats.internal.Samples;
import java.util.List;
import java.util.Random;

/** Makes JSON texts with odd layout. Each comment is unique; those that belong to the member {@code k7} say {@code <k7>}. */
final class RandomJson {
    private static final List<String> SCALARS =
            List.of("1", "-0", "1.50", "1e3", "true", "null", "\"\"", "\"é/*,\\\"]\"");

    private final Random random;
    private final String lineEnd;
    private final StringBuilder out = new StringBuilder();
    private int serial;

    private RandomJson(Random random) {
        this.random = random;
        this.lineEnd = pick("\n", "\n", "\r\n", "\r");
    }

    static String document(Random random) {
        RandomJson json = new RandomJson(random);
        json.trivia();
        json.list("", 3);
        json.trivia();
        return json.out.toString();
    }

    static String lines(Random random) {
        RandomJson json = new RandomJson(random);
        for (int i = random.nextInt(4); i > 0; i--) {
            json.out.append(json.pick("", "", json.lineEnd, "// note" + json.lineEnd));
            json.value("", 1);
            json.out.append(i > 1 || random.nextBoolean() ? json.lineEnd : "");
        }
        return json.out.toString();
    }

    private void value(String margin, int depth) {
        if (depth == 0 || random.nextInt(3) == 0) {
            out.append(Samples.pick(random, SCALARS));
        } else {
            list(margin, depth - 1);
        }
    }

    private void list(String margin, int depth) {
        boolean isObject = random.nextBoolean();
        boolean tidy = random.nextBoolean();
        String indent = margin + pick("  ", "\t");
        out.append(isObject ? '{' : '[');
        for (int left = random.nextInt(5); left > 0; left--) {
            String key = "k" + serial++;
            boolean remarks = tidy && isObject && random.nextBoolean();
            if (tidy) {
                out.append(lineEnd)
                        .append(remarks ? indent + "// above <" + key + ">" + lineEnd : "")
                        .append(indent);
            } else {
                trivia();
            }
            out.append(isObject ? "\"" + key + "\"" + pick(":", ": ", " : ", "/**/:" + lineEnd) : "");
            value(indent, depth);
            if (!tidy) {
                trivia();
            }
            out.append(left > 1 || random.nextInt(4) == 0 ? "," : "").append(remarks ? " // behind <" + key + ">" : "");
        }
        out.append(tidy ? lineEnd + margin : "");
        trivia();
        out.append(isObject ? '}' : ']');
    }

    private void trivia() {
        while (random.nextBoolean()) {
            out.append(pick(" ", " ", "\t", lineEnd, lineEnd, "/* ,] */", "// \"}" + lineEnd, "/*" + lineEnd + "*/"));
        }
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
