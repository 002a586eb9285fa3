package dev.uncal.formats.internal.schema.km3;

import dev.uncal.formats.internal.schema.meta.Multiplicity;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** The declarations of a KM3 file, with their names not yet resolved. */
public final class Km3 {
    private Km3() {}

    /** A name, without the quotes that it may be written in. */
    public record Name(String text, Span span) {}

    /** A package and the types that stand directly in it. */
    public record PackageDeclaration(Name name, List<TypeDeclaration> types) {}

    /** A class, a data type or an enumeration. */
    public sealed interface TypeDeclaration {
        Name name();
    }

    /** {@code abstract class A extends B { … }} */
    public record ClassDeclaration(
            Name name, boolean isAbstract, List<Name> supertypes, List<FeatureDeclaration> features)
            implements TypeDeclaration {}

    /** {@code datatype String;} */
    public record DataTypeDeclaration(Name name) implements TypeDeclaration {}

    /** {@code enumeration Colour { literal red; }} */
    public record EnumDeclaration(Name name, List<Name> literals) implements TypeDeclaration {}

    /** An attribute or a reference. An attribute holds its values, and so does a reference that says {@code container}. */
    public record FeatureDeclaration(
            Name name,
            Multiplicity multiplicity,
            boolean holdsItsValues,
            boolean isOrdered,
            Name type,
            Option<Name> opposite) {}

    /** All packages, the nested ones too, in the order in which they start; or an {@link UncalException}. */
    public static List<PackageDeclaration> parse(SourceText text, Limits limits) {
        Km3Tokens tokens = new Km3Tokens(text);
        try {
            return new Km3Grammar(new Km3GrammarTokenManager(new Km3CharStream(text.text())), tokens, limits).file();
        } catch (ParseException e) {
            throw UncalException.badInput(tokens.explain(e));
        }
    }
}
