package dev.uncal.formats.internal.yaml;

import dev.uncal.formats.internal.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Well-formed YAML in many layouts. Every key is unique in its file, but for overrides. A comment that belongs to the member
 * {@code k1} says {@code above <k1>} or {@code behind <k1>}.
 */
public final class RandomYaml {
    private static final int DEEPEST = 3;
    private static final List<String> SCALARS = List.of(
            "1",
            "0x1F",
            "1.50",
            "~",
            "true",
            "word",
            "two words",
            "'it''s'",
            "\"a\\tb\"",
            "é😀",
            "!!str 5",
            "''",
            "'# no'");
    private static final List<String> HEADERS = List.of("|", "|-", "|+", ">", ">-", ">+");

    private final Random random;
    private final boolean hasLinks;
    private final StringBuilder out = new StringBuilder();
    private final List<String> anchors = new ArrayList<>();
    private final List<String> mapAnchors = new ArrayList<>();
    private int names;

    private RandomYaml(Random random, boolean hasLinks) {
        this.random = random;
        this.hasLinks = hasLinks;
    }

    /** With anchors, aliases and merge keys. */
    public static String linked(Random random) {
        return new RandomYaml(random, true).file();
    }

    static String tree(Random random) {
        return new RandomYaml(random, false).file();
    }

    private String file() {
        out.append(oneIn(5) ? "\n# head\n" : "");
        int documents = oneIn(5) ? 2 + random.nextInt(2) : 1;
        for (int document = 0; document < documents; document++) {
            anchors.clear();
            mapAnchors.clear();
            out.append(document > 0 || oneIn(5) ? pick("\n---", "\n--- # start") : "");
            if (oneIn(8)) {
                newLine(0);
                flow(0, 0, random.nextBoolean());
            } else {
                block(oneIn(8) ? 2 : 0, 0, !oneIn(4), false);
            }
            out.append(oneIn(10) ? "\n..." : "");
        }
        String text = out.substring(1) + pick("\n", "\n", "", "\n\n# tail\n");
        return oneIn(4) ? text.replace("\n", "\r\n") : text;
    }

    private void block(int column, int depth, boolean isMap, boolean followsDash) {
        int count = 1 + random.nextInt(4);
        int mergeAt = mapAnchors.isEmpty() || oneIn(2) ? -1 : random.nextInt(count);
        for (int index = 0; index < count; index++) {
            String key = "k" + names++;
            boolean isMember = isMap && index != mergeAt;
            if (index > 0 || !followsDash) {
                lead(column, isMember ? " <" + key + ">" : "");
            }
            if (isMember) {
                out.append(oneIn(15) ? "? " + key + "\n" + " ".repeat(column) : spelled(key));
                out.append(':');
                value(column, depth, " # behind <" + key + ">", false);
            } else if (isMap) {
                String source = "*" + Samples.pick(random, mapAnchors);
                out.append("<<: ").append(oneIn(3) ? "[" + source + ", *" + mapAnchors.get(0) + "]" : source);
            } else {
                out.append('-');
                value(column, depth, " # element", true);
            }
        }
    }

    private void lead(int column, String owner) {
        out.append(oneIn(8) ? pick("\n", "\n\n" + " ".repeat(column) + "# loose\n") : "");
        if (oneIn(5)) {
            newLine(column);
            out.append("# above").append(owner);
        }
        newLine(column);
    }

    private void value(int column, int depth, String comment, boolean isElement) {
        String remark = oneIn(4) ? comment : "";
        if (!anchors.isEmpty() && oneIn(6)) {
            out.append(" *").append(Samples.pick(random, anchors)).append(remark);
            return;
        }
        String anchor = hasLinks && oneIn(3) ? "a" + names++ : "";
        out.append(anchor.isEmpty() ? "" : " &" + anchor);
        boolean isMap = random.nextBoolean();
        int kind = random.nextInt(depth < DEEPEST ? 12 : 7);
        if (kind < 7) {
            scalar(kind, column, remark);
        } else if (kind < 9) {
            out.append(' ');
            flow(column + 2, depth + 1, isMap);
            out.append(remark);
        } else if (isElement && anchor.isEmpty() && !oneIn(4)) {
            String padding = pick(" ", " ", "   ");
            out.append(padding);
            block(column + 1 + padding.length(), depth + 1, isMap, true);
        } else {
            out.append(remark);
            block(column + (!isMap && !isElement && oneIn(2) ? 0 : 1 + random.nextInt(4)), depth + 1, isMap, false);
        }
        if (!anchor.isEmpty()) {
            anchors.add(anchor);
            if (kind >= 7 && isMap) {
                mapAnchors.add(anchor);
            }
        }
    }

    private void scalar(int kind, int column, String remark) {
        String margin = "\n" + " ".repeat(column + 2);
        out.append(
                switch (kind) {
                    case 0 -> remark;
                    case 1 ->
                        " " + Samples.pick(random, HEADERS) + remark + margin + "first line"
                                + pick("", margin + "# text", "\n" + margin + "  deeper") + margin + "last";
                    case 2 -> pick(" runs" + margin + "on", " \"runs" + margin + "on\"", margin + "below") + remark;
                    default -> pick(" ", " ", "   ") + Samples.pick(random, SCALARS) + remark;
                });
    }

    private void flow(int column, int depth, boolean isMap) {
        String gap = pick("", " ", "\n" + " ".repeat(column + 1));
        int count = random.nextInt(4);
        out.append(isMap ? '{' : '[');
        for (int index = 0; index < count; index++) {
            String key = "k" + names++;
            boolean hasKey = isMap || oneIn(10);
            out.append(index > 0 && gap.isEmpty() ? " " : gap).append(hasKey ? spelled(key) + ": " : "");
            if (depth < DEEPEST && oneIn(4)) {
                flow(column + 2, depth + 1, random.nextBoolean());
            } else if (!anchors.isEmpty() && oneIn(5)) {
                out.append('*').append(Samples.pick(random, anchors));
            } else {
                out.append(Samples.pick(random, SCALARS));
            }
            out.append(index + 1 < count || oneIn(5) ? "," : "");
            out.append(gap.length() > 1 && isMap && oneIn(3) ? " # behind <" + key + ">" : "");
        }
        out.append(gap).append(isMap ? '}' : ']');
    }

    private String spelled(String key) {
        return pick(key, key, key, key + " ", "'" + key + "'", '"' + key + '"');
    }

    private void newLine(int column) {
        out.append('\n').append(" ".repeat(column));
    }

    private String pick(String... choices) {
        return Samples.pick(random, List.of(choices));
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }
}
