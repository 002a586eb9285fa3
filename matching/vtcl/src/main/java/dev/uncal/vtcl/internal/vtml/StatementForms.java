package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.diagnostic.Spelling;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Tells a statement's form from its first name and its number of arguments. A quoted word is never a keyword. */
final class StatementForms {
    private static final Map<String, StatementForm> PAIRS = Map.of(
            "supertypeOf", StatementForm.SUPERTYPE_OF,
            "superTypeOf", StatementForm.SUPERTYPE_OF,
            "subtypeOf", StatementForm.SUBTYPE_OF,
            "subTypeOf", StatementForm.SUBTYPE_OF,
            "typeOf", StatementForm.TYPE_OF,
            "instanceOf", StatementForm.INSTANCE_OF,
            "multiplicity", StatementForm.MULTIPLICITY,
            "isAggregation", StatementForm.AGGREGATION,
            "inverse", StatementForm.INVERSE,
            "scope", StatementForm.SCOPE);
    private static final Set<String> ANY_ENTITY = Set.of("entity", "vpm.entity");
    private static final Set<String> ANY_RELATION = Set.of("relation", "vpm.relation", "vpm.entity.relation");

    private StatementForms() {}

    static boolean startsDirective(StatementTable outline) {
        String word = outline.keyword(outline.head(outline.size() - 1));
        return word.equals("namespace") || word.equals("import");
    }

    /** Whether a type of this spelling must be quoted to be taken as a type. */
    static boolean isKeyword(String name) {
        return ANY_ENTITY.contains(name) || ANY_RELATION.contains(name) || name.equals("scopes");
    }

    /** Whether a word has a meaning of its own anywhere at the start of a statement. */
    static boolean isSpecial(String word) {
        return isKeyword(word)
                || takesTwo(word)
                || word.equals("vpm")
                || word.equals("import")
                || word.equals("namespace");
    }

    /** A qualified name as it must be spelled at the head of a declaration. */
    static String asType(String name) {
        return isKeyword(name) ? name.replaceFirst("\\w+", "'$0'") : name;
    }

    static boolean takesTwo(String keyword) {
        return PAIRS.containsKey(keyword);
    }

    /** Whether a declaration names a type, rather than just {@code entity} or {@code relation}. */
    static boolean isTyped(StatementTable outline, int statement) {
        return !isKeyword(outline.keyword(outline.head(statement)));
    }

    /** @param nestings how many of the arguments follow a {@code >} */
    static StatementForm of(StatementTable outline, int statement, int nestings) {
        int head = outline.head(statement);
        int arguments = outline.arguments(statement);
        String word = outline.keyword(head);
        if (word.equals("scopes")) {
            if (nestings != arguments - 1) {
                throw outline.error(
                        head, "scopes takes one path", "join its labels with >, as in scopes(Region > Fire)");
            }
            return StatementForm.SCOPES;
        } else if (nestings > 0) {
            throw outline.error(head, "only scopes takes a path", "write scopes(Region > Fire); scope(x, Fire);");
        } else if (ANY_ENTITY.contains(word) && arguments != 1) {
            throw outline.error(
                    head, "an entity takes one name", "write entity(name), or relation(name, source, target)");
        } else if (ANY_RELATION.contains(word) && arguments != 3) {
            throw outline.error(head, "a relation takes three names", "write relation(name, source, target)");
        } else if (arguments == 1 || arguments == 3) {
            return arguments == 1 ? StatementForm.ENTITY : StatementForm.RELATION;
        }
        StatementForm form = PAIRS.get(word);
        if (form == null || arguments != 2) {
            throw outline.error(
                    head,
                    outline.span(head).text() + " cannot take " + arguments + " names",
                    Spelling.nearest(word, new TreeSet<>(PAIRS.keySet()).descendingSet())
                            .map(near -> "did you mean " + near + "?")
                            .getOrElse("an entity is type(name), and a relation is type(name, source, target)"));
        }
        return form;
    }
}
