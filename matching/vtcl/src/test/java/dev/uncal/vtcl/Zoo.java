package dev.uncal.vtcl;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.matching.ModelSpace;
import dev.uncal.vtcl.exchange.ModelExchange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** A class model of animals, and machines on it. */
abstract class Zoo {
    private static final String MODEL = """
            entity(UML) {
              entity(Classifier); entity(Primitive); entity(Class); entity(Attribute);
              supertypeOf(Classifier, Primitive); supertypeOf(Classifier, Class);
              relation(parent, Class, Class); relation(attrs, Class, Attribute); relation(type, Attribute, Classifier);
              multiplicity(Class.parent, many_to_one);
            }
            scopes(Ward > Open); scopes(Ward > Closed); scopes(Diet > Meat);
            entity(zoo) {
              UML.Primitive(text); UML.Class(animal) -> "3"; UML.Class(cat); UML.Class(lion);
              entity(notes) { UML.Attribute(fur); UML.Attribute(mane); }
              UML.Class.parent(up, cat, animal); UML.Class.parent(up, lion, cat);
              UML.Class.attrs(has, cat, notes.fur); UML.Class.attrs(has, lion, notes.mane);
              UML.Attribute.type(is, notes.fur, text);
              scope(cat, Open); scope(lion, Closed); scope(lion, Meat);
            }
            """;

    final ModelSpace model = new ModelSpace();

    Zoo() {
        ModelExchange.of(model, Limits.DEFAULT).readVtml(new SourceText("zoo.vtml", MODEL));
    }

    Machine machine(String members) {
        return Machine.load(
                model, Limits.DEFAULT, new SourceText("m.vtcl", "import UML; machine m {\n" + members + "\n}"));
    }

    /** What main prints, with a space for each line end. */
    String run(String members) {
        return machine(members)
                .run(RunOptions.DEFAULT)
                .getOrElseGet(Diagnostic::toString)
                .replace('\n', ' ')
                .strip();
    }

    String main(String statements) {
        return run("rule main() = let X = undef, Y = undef in seq { " + statements + " }");
    }

    /** The local names in each match of the pattern p. */
    List<String> matches(String members) {
        return model.matcher()
                .matches(machine(members).pattern("p"))
                .map(match -> match.toString().replaceAll("[\\w.]*\\.", "").replace('\t', ' '))
                .sorted()
                .toList();
    }

    String text() {
        StringBuilder out = new StringBuilder();
        try {
            ModelExchange.of(model, Limits.DEFAULT).writeVtml(out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString();
    }
}
