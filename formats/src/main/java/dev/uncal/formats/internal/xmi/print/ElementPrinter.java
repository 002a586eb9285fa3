package dev.uncal.formats.internal.xmi.print;

import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.xmi.model.Model;
import dev.uncal.formats.internal.xmi.model.Setting;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints objects that have no text yet, with their features in the schema's order. */
public final class ElementPrinter {
    /** Gives the text of an object that has one already, at a new indentation; or null. */
    @FunctionalInterface
    public interface Existing {
        @Nullable
        String text(Model.Instance instance, String indent);
    }

    /** An element whose children are being printed. */
    private record Open(String name, String indent, Iterator<Setting> children) {}

    private final Model model;
    private final ValueSpeller speller;
    private final Existing existing;

    public ElementPrinter(Model model, ValueSpeller speller, Existing existing) {
        this.model = model;
        this.speller = speller;
        this.existing = existing;
    }

    public String tagName(Model.Instance instance) {
        Setting via = instance.via();
        return via == null
                ? speller.namespaces().qualified(instance.type())
                : via.feature().name();
    }

    /** A value as an element. The first line's indentation is left to the caller. */
    public String print(Setting setting, String indent, TagLayout style) {
        return setting.contains() ? print(model.get(setting.target()), indent, style) : speller.element(setting, style);
    }

    public String print(Model.Instance top, String indent, TagLayout style) {
        StringBuilder out = new StringBuilder();
        ArrayDeque<Open> open = new ArrayDeque<>();
        start(top, indent, style, out, open);
        while (!open.isEmpty()) {
            Open parent = open.element();
            if (!parent.children().hasNext()) {
                out.append(style.newLine(parent.indent()))
                        .append("</")
                        .append(open.pop().name())
                        .append('>');
                continue;
            }
            Setting child = parent.children().next();
            String inner = parent.indent() + style.step();
            out.append(style.newLine(inner));
            if (child.contains()) {
                start(model.get(child.target()), inner, style, out, open);
            } else {
                out.append(speller.element(child, style));
            }
        }
        return out.toString();
    }

    /** The one root as a file's top element, with these further attributes and the declarations that it needs. */
    public String printAlone(Map<String, String> attributes, TagLayout style) {
        Model.Instance root = model.get(model.roots().getInt(0));
        String text = print(root, "", style);
        int nameEnd = 1 + tagName(root).length();
        return text.substring(0, nameEnd) + topAttributes(attributes, style) + text.substring(nameEnd);
    }

    /** All roots inside an {@code xmi:XMI} element. */
    public String printWrapped(Map<String, String> attributes, String indent, TagLayout style) {
        String name = speller.namespaces().xmi("XMI");
        String roots = model.roots()
                .intStream()
                .mapToObj(root -> style.newLine(indent) + print(model.get(root), indent, style))
                .collect(Collectors.joining());
        String rest = roots.isEmpty() ? style.emptyEnd() : ">" + roots + style.newLine("") + "</" + name + ">";
        return "<" + name + topAttributes(attributes, style) + rest;
    }

    private String topAttributes(Map<String, String> attributes, TagLayout style) {
        StringBuilder out = new StringBuilder();
        for (Map<String, String> some : List.of(attributes, speller.namespaces().added())) {
            some.forEach((name, value) -> out.append(' ').append(speller.attribute(name, value, style.quote())));
        }
        return out.toString();
    }

    private void start(
            Model.Instance instance, String indent, TagLayout style, StringBuilder out, ArrayDeque<Open> open) {
        String text = existing.text(instance, indent);
        if (text != null) {
            out.append(text);
            return;
        }
        String name = tagName(instance);
        out.append('<').append(name);
        Setting via = instance.via();
        if (via != null && speller.needsType(via.feature(), instance.type())) {
            out.append(style.gap(indent)).append(speller.typeAttribute(instance.type(), style.quote()));
        }
        String id = model.xmiId(instance.number());
        if (id != null) {
            out.append(style.gap(indent))
                    .append(speller.attribute(speller.namespaces().xmi("id"), id, style.quote()));
        }
        ArrayList<Setting> children = new ArrayList<>();
        LinkedHashMap<Feature, ArrayList<Setting>> groups = instance.byFeature();
        for (Feature feature : instance.type().features()) {
            ArrayList<Setting> values = groups.get(feature);
            if (values == null || !feature.isWritten()) {
                continue;
            }
            if (speller.prefersAttribute(feature, values)) {
                out.append(style.gap(indent)).append(speller.attribute(feature, values, style.quote()));
            } else {
                children.addAll(values);
            }
        }
        out.append(children.isEmpty() ? style.emptyEnd() : ">");
        if (!children.isEmpty()) {
            open.push(new Open(name, indent, children.iterator()));
        }
    }
}
