package dev.uncal.formats.internal.xmi.print;

import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.schema.meta.MetaClass;
import dev.uncal.formats.internal.xmi.model.FeatureValue;
import dev.uncal.formats.internal.xmi.model.Model;
import dev.uncal.formats.internal.xmi.model.Setting;
import dev.uncal.formats.internal.xmi.model.Values;
import dev.uncal.formats.internal.xml.XmlText;
import dev.uncal.lang.graph.Label;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Collection;
import java.util.stream.Collectors;

/** Spells the values of a {@link Model}, other than contained objects, as attributes or as elements. */
public final class ValueSpeller {
    private final Addresses addresses;
    private final Namespaces namespaces;
    private final FileConventions conventions;
    private final CharsetEncoder encoder;

    public ValueSpeller(Model model, Namespaces namespaces, FileConventions conventions, Charset charset) {
        this.addresses = new Addresses(model, conventions);
        this.namespaces = namespaces;
        this.conventions = conventions;
        this.encoder = charset.newEncoder();
    }

    /** Whether an attribute can hold the value. */
    public static boolean fitsAttribute(Setting setting) {
        if (setting.held() instanceof FeatureValue.Data data) {
            return !data.value().equals(Label.NULL) && (!setting.feature().isMany() || Values.isWord(data.text()));
        }
        return !setting.feature().isContainment();
    }

    public Addresses addresses() {
        return addresses;
    }

    public Namespaces namespaces() {
        return namespaces;
    }

    /** Whether a feature that an object did not have so far is best written as an attribute. */
    public boolean prefersAttribute(Feature feature, Collection<Setting> values) {
        return !conventions.prefersElements(feature)
                && values.stream()
                        .allMatch(value -> fitsAttribute(value)
                                && (conventions.usesHashes() || !(value.held() instanceof FeatureValue.Proxy)));
    }

    public String escape(String value, char quote) {
        return XmlText.escape(value, quote, encoder);
    }

    public String attribute(String name, String value, char quote) {
        return name + "=" + quote + escape(value, quote) + quote;
    }

    public String attribute(Feature feature, Collection<Setting> values, char quote) {
        return attribute(feature.name(), values.stream().map(this::word).collect(Collectors.joining(" ")), quote);
    }

    /** The value as part of an attribute, not yet escaped. */
    public String word(Setting setting) {
        if (setting.held() instanceof FeatureValue.Data data) {
            return data.text();
        } else if (setting.held() instanceof FeatureValue.Proxy proxy) {
            return proxy.type().equals(setting.feature().type())
                    ? proxy.href()
                    : namespaces.prefixed(proxy.type()) + " " + proxy.href();
        }
        return (conventions.usesHashes() ? "#" : "") + addresses.of(setting.target());
    }

    public String element(Setting setting, TagLayout style) {
        String name = setting.feature().name();
        if (setting.held() instanceof FeatureValue.Data data && !data.value().equals(Label.NULL)) {
            return "<" + name + ">" + escape(data.text(), XmlText.CONTENT) + "</" + name + ">";
        }
        return "<" + name + " " + markup(setting, style.quote()) + style.emptyEnd();
    }

    /** Whether an object of this class must name it, or by the file's habit does, under this feature. */
    public boolean needsType(Feature feature, MetaClass type) {
        return conventions.usesXmiTypes() || !type.equals(feature.type());
    }

    public String typeAttribute(MetaClass type, char quote) {
        String name = conventions.usesXmiTypes() ? namespaces.xmi("type") : namespaces.xsi("type");
        return attribute(name, namespaces.qualified(type), quote);
    }

    private String markup(Setting setting, char quote) {
        if (setting.held() instanceof FeatureValue.Proxy proxy) {
            String type = needsType(setting.feature(), proxy.type()) ? typeAttribute(proxy.type(), quote) + " " : "";
            return type + attribute(FeatureValue.Proxy.HREF, proxy.href(), quote);
        } else if (setting.held() instanceof FeatureValue.Link link) {
            String fragment = addresses.of(link.object());
            // EMF makes a proxy for either form, which it cannot do for an abstract class.
            String type = needsType(setting.feature(), link.type()) ? typeAttribute(link.type(), quote) + " " : "";
            return type
                    + (conventions.usesIdrefs()
                            ? attribute(namespaces.xmi("idref"), fragment, quote)
                            : attribute(FeatureValue.Proxy.HREF, "#" + fragment, quote));
        }
        return attribute(namespaces.xsi("nil"), "true", quote);
    }
}
