package dev.uncal.formats.internal.xmi.read;

import dev.uncal.formats.internal.xmi.model.FeatureValue;
import dev.uncal.formats.internal.xmi.model.Fragments;
import dev.uncal.formats.internal.xmi.model.ObjectTree;
import dev.uncal.formats.internal.xml.XmlText;
import dev.uncal.formats.internal.xml.XmlTree;
import dev.uncal.lang.diagnostic.Span;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the elements that are kept as text say about the model. Their schema is unknown, so any word that names an object counts. */
public final class ForeignParts {
    /**
     * A word in an attribute that names an object.
     *
     * @param owner the object in whose text it stands, or {@link ObjectTree#TOP}
     */
    public record Mention(int owner, int element, Span place, char quote, String uri, int target) {
        public boolean isPath() {
            return uri.startsWith("/", uri.indexOf('#') + 1);
        }
    }

    private static final Pattern WORD = Pattern.compile("\\S+");

    private final FileObjects objects;
    private final XmlTree xml;
    private final Fragments fragments;
    private final ArrayList<Mention> mentions = new ArrayList<>();
    private final Int2ObjectMap<List<Mention>> byTarget = new Int2ObjectOpenHashMap<>();

    ForeignParts(FileObjects objects) {
        this.objects = objects;
        this.xml = objects.xml();
        this.fragments = new Fragments(objects);
        for (int element = 0; element < xml.size(); element++) {
            if (objects.isForeign(element)) {
                search(element);
            }
        }
    }

    public Collection<Mention> mentions() {
        return mentions;
    }

    public List<Mention> mentionsOf(int object) {
        return byTarget.getOrDefault(object, List.empty());
    }

    private void search(int element) {
        for (int attribute = xml.firstAttribute(element); attribute < xml.endAttribute(element); attribute++) {
            Markup kind = Markup.of(xml, element, attribute);
            if (kind == Markup.FEATURE || kind == Markup.HREF || kind == Markup.IDREF) {
                Matcher words = WORD.matcher(xml.text()).region(xml.valueStart(attribute), xml.valueEnd(attribute));
                // As a path, a lone slash is the first root. Only a stereotype's base is sure to mean that.
                boolean isBase = xml.attributeName(attribute).local().startsWith("base_");
                while (words.find()) {
                    if (isBase || !words.group().equals("/")) {
                        note(element, new Span(xml.source(), words.start(), words.end()), xml.quote(attribute));
                    }
                }
            }
        }
    }

    private void note(int element, Span word, char quote) {
        String uri = XmlText.attribute(xml.text(), word.start(), word.end());
        int hash = uri.indexOf('#');
        int target = hash > 0 && !FeatureValue.Proxy.isInto(uri, xml.source().name())
                ? ObjectTree.NONE
                : fragments.resolve(uri.substring(hash + 1));
        if (target != ObjectTree.NONE) {
            Mention mention = new Mention(objects.objectAround(element), element, word, quote, uri, target);
            mentions.add(mention);
            byTarget.put(target, mentionsOf(target).prepend(mention));
        }
    }
}
