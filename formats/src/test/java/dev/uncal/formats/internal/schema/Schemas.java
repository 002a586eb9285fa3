package dev.uncal.formats.internal.schema;

import dev.uncal.formats.internal.Formats;
import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.schema.meta.MetaPackage;
import dev.uncal.lang.format.LinkedFiles;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import io.vavr.control.Option;
import java.nio.charset.StandardCharsets;

/** Schemas and sources from texts. */
public final class Schemas {
    public static final Metamodel LIBRARY = km3("""
            package Library {
              abstract class Item { attribute title : String; attribute tag[0-2] : String; }
              class Book extends Item { attribute pages[0-1] : Integer; reference sequel[0-1] : Book; }
              class Film extends Item { attribute rating[0-1] : Rating; }
              class Shelf { reference item[1-*] container : Item; }
              enumeration Rating { literal all; literal adult; }
            }
            """);

    private Schemas() {}

    public static Metamodel km3(String text) {
        return Metamodels.read("m.km3", bytes(text), ReadSettings.DEFAULT);
    }

    public static Metamodel ecore(String classifiers, LinkedFiles files) {
        return Metamodels.read("m.ecore", bytes(ePackage("m", classifiers)), ReadSettings.DEFAULT.withFiles(files));
    }

    /** The classifiers start on line 2. */
    public static String ePackage(String name, String classifiers) {
        return "<ecore:EPackage xmlns:ecore='http://www.eclipse.org/emf/2002/Ecore'"
                + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' name='" + name + "' nsURI='urn:" + name
                + "' nsPrefix='p'>\n" + classifiers.replace("ECORE", "ecore:EDataType " + MetaPackage.ECORE_URI + "#/")
                + "</ecore:EPackage>";
    }

    public static StoredGraph source(String uncal) {
        return Formats.INSTALLED.named("uncal").read("s.uncal", bytes(uncal), ReadSettings.DEFAULT);
    }

    public static Feature feature(Metamodel metamodel, String type, String name) {
        return metamodel.classNamed(type, Option.none()).get().feature(name).get();
    }

    public static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
