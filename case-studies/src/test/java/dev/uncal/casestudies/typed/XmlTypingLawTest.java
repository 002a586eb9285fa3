package dev.uncal.casestudies.typed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.api.Documents;
import dev.uncal.api.PutOptions;
import dev.uncal.api.Refusal;
import dev.uncal.api.Transformation;
import dev.uncal.api.View;
import dev.uncal.api.WriteOptions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * {@link TypingLawTest} for XML, which has no brackets or arrays: the same keys are typed into a source and into its view, and
 * the put must give that source. Each word of a file has a number of its own, by which it is found in both.
 */
class XmlTypingLawTest {
    private static final int CASES = Integer.getInteger("typed.cases", 400);
    private static final Transformation WHOLE = Transformation.compile("select $db");
    private static final List<String> SPELLINGS =
            List.of("%s", "1.10 %s", "<![CDATA[%s <&>]]>", "&#x41;%s&amp;&quot;", " %s > é ", "%s<!-- in -->.");
    private static final List<String> KINDS =
            List.of("retype", "rekey", "requote", "reword", "unword", "above", "behind", "add", "drop");

    @Test
    void aPutGivesWhatEditingTheSourceWouldHave() {
        Set<String> kinds = new HashSet<>();
        for (int seed = 0; seed < CASES; seed++) {
            Author author = new Author(new Random(seed * 0x9E3779B97F4A7C15L));
            String source = author.file();
            String kind = author.pick(KINDS);
            UnaryOperator<String> typing = author.typing(kind);
            String saved = author.random.nextBoolean() ? "\r\n" : "\n";
            View view = WHOLE.get(
                    Documents.read("s.xml", source.replace("\n", saved).getBytes(UTF_8)));
            String base = new String(view.bytes(WriteOptions.DEFAULT), UTF_8);
            String edited = typing.apply(base);
            String written = view.put(
                            Documents.read("v.xml", edited.getBytes(UTF_8)),
                            PutOptions.DEFAULT.withBase(Documents.read("b.xml", base.getBytes(UTF_8))))
                    .fold(Refusal::toString, update -> update.document().text());
            assertThat(written)
                    .as("case %d, %s:%n%s%n%s", seed, kind, source, edited)
                    .isEqualTo(typing.apply(source).replace("\n", saved));
            if (!edited.equals(base)) {
                kinds.add(kind);
            }
        }
        assertThat(kinds).containsAll(KINDS);
    }

    private static final class Author {
        private final Random random;
        private final String step;
        private final StringBuilder out = new StringBuilder();
        /** The elements that are a line with a text, and have a sibling that stays. */
        private final List<Integer> leaves = new ArrayList<>();

        private int count;

        Author(Random random) {
            this.random = random;
            this.step = pick(List.of("  ", "    ", "\t"));
        }

        String file() {
            out.append(pick(List.of("", "<?xml version='1.0'?>\n", "<!DOCTYPE e0>\n<!-- head\n  er -->\n")));
            parent("");
            return out.toString();
        }

        private void parent(String indent) {
            int id = count++;
            out.append(indent + "<e" + id
                    + pick(List.of("", " a='v" + id + ";'", "\n   b = \"x\"  a=\"v" + id + ";\" ")) + ">\n");
            out.append(indent + step + "<first" + pick(List.of("/>", " />", "></first>")) + "\n");
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                if (random.nextInt(3) == 0) {
                    out.append(indent + step + "<!-- note" + count + "; -->\n");
                }
                if (left > 1 && count < 12 && random.nextBoolean()) {
                    parent(indent + step);
                } else {
                    leaves.add(count);
                    out.append("%s<e%d>%s</e%2$d>%s\n"
                            .formatted(
                                    indent + step,
                                    count,
                                    spelled("t" + count),
                                    random.nextInt(4) == 0 ? " <!-- side" + count + "; -->" : ""));
                    count++;
                }
            }
            out.append(indent + "</e" + id + ">\n");
        }

        UnaryOperator<String> typing(String kind) {
            int leaf = pick(leaves);
            int any = random.nextInt(count);
            String line = "(?m)^([ \\t]*)<e" + leaf + ">(.*)</e" + leaf + ">(.*)\\n";
            String text = Matcher.quoteReplacement(spelled("new"));
            return switch (kind) {
                case "retype" -> replace(line, "$1<e" + leaf + ">" + text + "</e" + leaf + ">$3\n");
                case "rekey" -> replace("(</?)e" + leaf + ">", "$1other>");
                case "requote" -> replace("['\"]v" + any + ";['\"]", pick(List.of("'say \"so\"'", "\"&#65; >\"")));
                case "reword" -> replace("(note|side)" + any + ";", "reworded");
                case "unword" -> replace("\\s*<!-- (note|side)" + any + "; -->", "");
                case "above" -> replace(line, "$1<!-- typed -->\n$0");
                case "behind" -> replace("(?m)</e" + leaf + ">$", "$0 <!-- typed -->");
                case "add" -> replace(line, "$0$1<!-- typed -->\n$1<added k='1'>" + text + "</added>\n");
                default -> replace("(?m)(^.*note" + leaf + ";.*\\n)?" + line, "");
            };
        }

        private static UnaryOperator<String> replace(String pattern, String replacement) {
            return text -> Pattern.compile(pattern).matcher(text).replaceAll(replacement);
        }

        private String spelled(String word) {
            return pick(SPELLINGS).formatted(word);
        }

        <T> T pick(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
