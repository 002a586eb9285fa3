package dev.uncal.formats.internal.xmi.print;

import dev.uncal.formats.internal.xmi.model.Fragments;
import dev.uncal.formats.internal.xmi.model.Model;
import dev.uncal.formats.internal.xmi.model.Setting;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.regex.Pattern;

/** The fragments by which references name the objects of a {@link Model}. */
public final class Addresses {
    /** EMF takes a word with a colon for a class, and one with a hash for another file. */
    private static final Pattern USABLE_ID = Pattern.compile("[^/\\s:#][^\\s:#]*");

    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

    private final Model model;
    private final Fragments fragments;
    private final Int2ObjectMap<String> known = new Int2ObjectOpenHashMap<>();

    Addresses(Model model) {
        this.model = model;
        this.fragments = new Fragments(model);
    }

    /** The fragment that EMF would choose: an id if there is one, else a path. */
    String of(int object) {
        return known.computeIfAbsent(object, unused -> {
            Model.Instance instance = model.get(object);
            String id = model.xmiId(object) != null ? model.xmiId(object) : model.idValue(instance);
            return id != null && USABLE_ID.matcher(id).matches() && model.withId(id) == object ? id : path(object);
        });
    }

    /** A URI for the object: the old one if it still leads there, else one of the same sort. */
    public String renewed(String uri, int object) {
        int start = uri.indexOf('#') + 1;
        if (fragments.resolve(uri.substring(start)) == object) {
            return uri;
        }
        return uri.substring(0, start) + (uri.startsWith("/", start) ? path(object) : of(object));
    }

    private String path(int object) {
        if (FileConventions.isEcore(model.get(object).type())) {
            String named = path(object, true);
            if (fragments.resolve(named) == object) {
                return named;
            }
        }
        return path(object, false);
    }

    private String path(int object, boolean byName) {
        ArrayDeque<String> steps = new ArrayDeque<>();
        Model.Instance at = model.get(object);
        for (Setting via = at.via(); via != null; via = at.via()) {
            String name = byName ? model.attribute(at.number(), "name") : null;
            if (name != null
                    && PLAIN_NAME.matcher(name).matches()
                    && model.get(via.owner()).type().feature("eAnnotations").isDefined()) {
                steps.push(name);
            } else {
                steps.push("@" + via.feature().name() + (via.feature().isMany() ? "." + at.index() : ""));
            }
            at = model.get(via.owner());
        }
        steps.push(model.roots().size() > 1 ? "/" + at.index() : "/");
        return String.join("/", steps);
    }
}
