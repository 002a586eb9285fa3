package dev.uncal.lang.internal.parse;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.text.Spelling;
import io.vavr.collection.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the comments that speak to the tool, such as {@code (* uncal: on-delete $o $p *)}. */
final class Directives {
    private static final String PREFIX = "uncal:";
    private static final String ON_DELETE = "on-delete";
    private static final String EXAMPLE = "write it as (* uncal: on-delete $g *)";

    private Directives() {}

    /** The variables that the comments name, in order and without their dollar signs. */
    static List<String> onDelete(List<Span> comments, Set<String> bound) {
        return comments.filter(comment -> comment.text().stripLeading().startsWith(PREFIX))
                .flatMap(Directives::variables)
                .map(variable -> boundName(variable, bound))
                .distinct();
    }

    private static List<Span> variables(Span comment) {
        List<Span> words = words(comment);
        if (words.isEmpty()) {
            throw SyntaxErrors.error(comment, "expected a directive after `uncal:`", EXAMPLE);
        }
        Span directive = words.head();
        if (!directive.text().equals(ON_DELETE)) {
            throw SyntaxErrors.error(
                    directive, "unknown directive `" + directive.text() + "`", "the only one is `on-delete`");
        }
        if (words.tail().isEmpty()) {
            throw SyntaxErrors.error(directive, "`on-delete` needs a variable", EXAMPLE);
        }
        return words.tail();
    }

    private static List<Span> words(Span comment) {
        int start = comment.start() + comment.text().indexOf(PREFIX) + PREFIX.length();
        return List.ofAll(Pattern.compile("[^\\s,]+")
                .matcher(comment.source().text())
                .region(start, comment.end())
                .results()
                .map(word -> new Span(comment.source(), word.start(), word.end())));
    }

    private static String boundName(Span variable, Set<String> bound) {
        String word = variable.text();
        if (!word.startsWith("$")) {
            throw SyntaxErrors.error(variable, "expected a variable, but found `" + word + "`", EXAMPLE);
        }
        String name = word.substring(1);
        if (!bound.contains(name)) {
            String hint = Spelling.nearest(name, bound)
                    .map(near -> "did you mean `$" + near + "`?")
                    .getOrElse("name the variable that is bound by the edge to delete");
            throw SyntaxErrors.error(variable, "nothing in this program binds `" + word + "`", hint);
        }
        return name;
    }
}
