package dev.uncal.casestudies.internal.data;

import java.io.IOException;
import java.util.List;
import java.util.Random;

/**
 * Models of {@code class2rdb-xmi/classes.ecore}, shaped like those of {@link ClassModels}. The text is printed as it is
 * made, so any size fits in memory.
 */
public final class XmiClassModels {
    private static final List<String> PRIMITIVES = List.of("Integer", "String", "Decimal", "Date", "Boolean");

    /** The model, its primitive types, and one class with its key. */
    public static final int LEAST_OBJECTS = PRIMITIVES.size() + 3;

    private static final String HEAD = """
            <?xml version="1.0" encoding="UTF-8"?>
            <classes:Model xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:classes="urn:uncal:classes">
            """;

    private final Appendable out;
    private final Random random;
    private int objectsLeft;
    private int classes;
    private int features;

    private XmiClassModels(int objects, long seed, Appendable out) {
        this.out = out;
        this.random = new Random(seed);
        this.objectsLeft = objects;
    }

    /** Prints exactly this many objects, which must be {@link #LEAST_OBJECTS} or more. */
    public static void write(int objects, long seed, Appendable out) throws IOException {
        XmiClassModels model = new XmiClassModels(objects - 1 - PRIMITIVES.size(), seed, out);
        out.append(HEAD);
        for (String primitive : PRIMITIVES) {
            out.append("  <primitives name=\"" + primitive + "\"/>\n");
        }
        while (model.objectsLeft > 0) {
            model.addHierarchy();
        }
        out.append("</classes:Model>\n");
    }

    private void addHierarchy() throws IOException {
        int top = classes;
        addClass(top == 0 || percent(50), "", percent(20) ? 2 : 1);
        for (int left = random.nextInt(7); left > 0 && objectsLeft > 0; left--) {
            addClass(percent(80), " parent=\"//@classes." + random.nextInt(top, classes) + "\"", 0);
        }
    }

    private void addClass(boolean persistent, String parent, int keys) throws IOException {
        String name = classes == 0 ? Generator.LANDMARK : "Class" + classes;
        out.append("  <classes name=\"" + name + "\"" + (persistent ? " persistent=\"true\"" : "") + parent + ">\n");
        classes++;
        objectsLeft--;
        for (int left = keys; left > 0; left--) {
            addFeature("attribute", "primary=\"true\" type=" + anyPrimitive());
        }
        for (int left = random.nextInt(1, 6); left > 0; left--) {
            addFeature("attribute", "type=" + anyPrimitive());
        }
        if (percent(15)) {
            addFeature("attribute", "type=" + anyClass());
        }
        for (int left = random.nextInt(3); left > 0; left--) {
            addFeature("association", "target=" + anyClass());
        }
        out.append("  </classes>\n");
    }

    private void addFeature(String kind, String settings) throws IOException {
        if (objectsLeft > 0) {
            out.append("    <" + kind + "s name=\"" + kind + features + "\" " + settings + "/>\n");
            features++;
            objectsLeft--;
        }
    }

    private String anyPrimitive() {
        return "\"//@primitives." + random.nextInt(PRIMITIVES.size()) + "\"";
    }

    private String anyClass() {
        return "\"//@classes." + random.nextInt(classes) + "\"";
    }

    private boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }
}
