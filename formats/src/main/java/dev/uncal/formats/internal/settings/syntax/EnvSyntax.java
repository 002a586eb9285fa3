package dev.uncal.formats.internal.settings.syntax;

import dev.uncal.formats.internal.graph.Writable;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** {@code .env}. New text is spelled so that a shell and Compose both read it as that text. */
public final class EnvSyntax implements SettingsSyntax {
    public static final EnvSyntax STRICT = new EnvSyntax(false);

    private static final Pattern VARIABLE = Pattern.compile("[A-Za-z_]\\w*");
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_@%+=:,./-]*");
    private static final Pattern REFERENCE =
            Pattern.compile("\\$\\w+|\\$\\{[^{}]*}+|\\$\\{.*?}}|\\$\\([^)]*\\)|\\$\\$");
    private static final Pattern HARMLESS_REFERENCE = Pattern.compile("\\$\\{[A-Za-z_]\\w*(:?[-+][\\w@%+=:,./-]*)?}");

    /** Whether the file has a name that no shell takes, and so is for other readers. */
    private final boolean hasOddNames;

    private EnvSyntax(boolean hasOddNames) {
        this.hasOddNames = hasOddNames;
    }

    @Override
    public String name() {
        return "env";
    }

    @Override
    public List<SettingLine> scan(SourceText source) {
        return new EnvScanner(source).scan();
    }

    @Override
    public boolean startsComment(char c) {
        return c == '#';
    }

    @Override
    public boolean takesCommentBehind() {
        return true;
    }

    @Override
    public SettingsSyntax inStyleOf(List<SettingLine> settings, Charset charset) {
        return new EnvSyntax(
                settings.stream().anyMatch(one -> !VARIABLE.matcher(one.key()).matches()));
    }

    @Override
    public Option<String> keyProblem(String key) {
        return Option.when(
                hasOddNames
                        ? !key.matches(EnvScanner.KEY)
                        : !VARIABLE.matcher(key).matches(),
                () -> Label.text(key) + " cannot name a variable: use letters, digits and _, and no digit first");
    }

    @Override
    public Option<String> valueProblem(String value) {
        if (value.indexOf('\0') >= 0 || value.indexOf('\r') >= 0 || !Writable.canSpell(Label.text(value))) {
            return Option.some(".env cannot hold a zero, a carriage return or half of a surrogate pair");
        }
        return Option.when(
                !fitsSingleQuotes(value) && value.contains("`"),
                () -> "no spelling of " + Label.text(value) + " is read alike by a shell and by Compose");
    }

    @Override
    public String spellKey(String key) {
        return key;
    }

    @Override
    public String spellValue(String value, String old) {
        Set<String> references = referencesIn(old);
        String rest = REFERENCE
                .matcher(value)
                .replaceAll(found -> isLive(found.group(), references) ? "" : Matcher.quoteReplacement(found.group()));
        boolean isQuoted = old.startsWith("'") || old.startsWith("\"");
        if (!isQuoted && PLAIN.matcher(rest).matches() && reads("key=" + value, "key", value)) {
            return value;
        }
        boolean wantsDouble = old.startsWith("\"") || !rest.equals(value);
        if (fitsSingleQuotes(value) && (!wantsDouble || rest.contains("`"))) {
            return "'" + value + "'";
        }
        String token = inDoubleQuotes(value, references);
        token = reads("key=" + token, "key", value) ? token : inDoubleQuotes(value, Set.of());
        // Only Compose reads this escape, so it is used only where it was.
        return old.startsWith("\"") && old.replace("\\\\", "").contains("\\n") ? token.replace("\n", "\\n") : token;
    }

    private static boolean fitsSingleQuotes(String value) {
        return !value.contains("'") && !value.endsWith("\\");
    }

    /** The references that a reader of this token expands. */
    private static Set<String> referencesIn(String token) {
        return token.startsWith("'")
                ? Set.of()
                : REFERENCE
                        .matcher(token.replaceAll("\\\\.", " "))
                        .results()
                        .map(MatchResult::group)
                        .collect(Collectors.toSet());
    }

    /** A value that referred to variables goes on doing so, or an edit to its other parts would change its meaning. */
    private static boolean isLive(String reference, Set<String> old) {
        return old.contains(reference)
                || (!old.isEmpty() && HARMLESS_REFERENCE.matcher(reference).matches());
    }

    private static String inDoubleQuotes(String value, Set<String> references) {
        StringBuilder token = new StringBuilder("\"");
        Matcher reference = REFERENCE.matcher(value);
        int at = 0;
        while (at < value.length()) {
            if (reference.region(at, value.length()).lookingAt() && isLive(reference.group(), references)) {
                token.append(reference.group());
                at = reference.end();
            } else {
                char c = value.charAt(at++);
                token.append("\\\"$`".indexOf(c) < 0 ? "" : "\\").append(c);
            }
        }
        return token.append('"').toString();
    }

    @Override
    public String adopt(String token) {
        return token;
    }
}
