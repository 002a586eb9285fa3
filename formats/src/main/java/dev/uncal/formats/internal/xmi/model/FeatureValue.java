package dev.uncal.formats.internal.xmi.model;

import dev.uncal.formats.internal.schema.meta.MetaClass;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;

/** One value of a feature. */
public sealed interface FeatureValue {
    /**
     * An attribute's value, or null.
     *
     * @param digits a number as it was typed
     */
    record Data(Label value, Option<String> digits) implements FeatureValue {
        public Data(Label value) {
            this(value, Option.none());
        }

        /** As a file is to spell it, not yet escaped. */
        public String text() {
            return digits.getOrElse(() -> Values.spell(value));
        }
    }

    /** An object of the same file. */
    record Link(MetaClass type, int object) implements FeatureValue {}

    /** An object of another file. In the graph it is {@code {Class: {href: {"file#fragment"}}}}. */
    record Proxy(MetaClass type, String href) implements FeatureValue {
        public static final String HREF = "href";

        /** Whether a URI is no proxy after all, since it names the file that it stands in. */
        public static boolean isInto(String uri, String file) {
            int folderEnd = Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\'));
            return Fragments.fileOf(uri).equals(file.substring(folderEnd + 1));
        }
    }
}
