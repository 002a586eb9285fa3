package dev.uncal.formats.internal.dot.plain.patch;

import dev.uncal.formats.internal.dot.plain.change.StatementPosition;
import dev.uncal.formats.internal.dot.plain.model.Block;
import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.dot.plain.model.DotModel;
import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import dev.uncal.formats.internal.dot.plain.model.ResolvedStatement;
import dev.uncal.formats.internal.dot.syntax.Attribute;
import dev.uncal.formats.internal.dot.syntax.DotText;
import dev.uncal.formats.internal.dot.syntax.IdQuoting;
import dev.uncal.formats.internal.dot.syntax.Statement;
import dev.uncal.formats.internal.dot.syntax.StatementStyle;
import dev.uncal.lang.diagnostic.Span;
import io.vavr.Tuple2;
import io.vavr.collection.Map;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The second pass of a patch: gives each element of the new text its attributes. Working from what that text really says,
 * it also makes up for any default that the first pass took from an element or gave to it.
 */
final class AttributePatcher {
    private final ModelEditor editor;
    private final AttributeLists lists;
    /** The attributes that are changed so far, with their new values. Subgraphs may inherit them. */
    private final HashMap<Attribute, String> changed = new HashMap<>();
    /** An edge statement whose edges all change alike is edited for the first of them. */
    private final HashSet<ResolvedStatement> edited = new HashSet<>();

    private final @Nullable Statement firstList;

    private AttributePatcher(DotModel model) {
        this.editor = new ModelEditor(model);
        this.lists = new AttributeLists(editor);
        this.firstList = model.statements().stream()
                .map(resolved -> resolved.listModel)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Gives the same text if it is right already. */
    static String patch(DotModel model, Function<DotElement, Map<String, String>> wanted) {
        AttributePatcher patcher = new AttributePatcher(model);
        model.elements().forEach(element -> patcher.edit(element, wanted.apply(element)));
        patcher.lists.write();
        return patcher.editor.apply();
    }

    private void edit(DotElement element, Map<String, String> wanted) {
        Map<String, String> actual = valuesOf(element, element.attributes);
        if (actual.equals(wanted) || (element.kind == ElementKind.EDGE && !edited.add(element.statements.get(0)))) {
            return;
        }
        Own own = new Own(element);
        Map<String, String> beneath = valuesOf(element, own.beneath);
        Map<String, String> additions = wanted.filter(attribute -> !actual.contains(attribute));
        for (String key : actual.keySet().diff(wanted.keySet())) {
            Option<String> newKey = additions
                    .find(it -> actual.get(key).contains(it._2()) && !element.attributes.containsKey(it._1()))
                    .map(Tuple2::_1);
            if (beneath.containsKey(key)) {
                additions = additions.put(key, element.kind.unset(key));
            } else if (newKey.isDefined() && element.kind != ElementKind.GRAPH && own.rename(key, newKey.get())) {
                additions = additions.remove(newKey.get());
            } else {
                own.remove(key);
            }
        }
        additions = additions.filter((key, value) -> !own.replace(key, value));
        if (!additions.isEmpty()) {
            add(element, own, additions);
        }
    }

    private Map<String, String> valuesOf(DotElement element, Map<String, Attribute> attributes) {
        return attributes.mapValues(it -> changed.getOrDefault(it, it.value())).filter(element.kind::isSet);
    }

    private void add(DotElement element, Own own, Map<String, String> additions) {
        ResolvedStatement host = own.host();
        if (element.kind == ElementKind.GRAPH) {
            addToGraph(element.lastBlock(), host, additions);
        } else if (host != null) {
            lists.add(host.statement, styleAt(host), additions);
        } else {
            ResolvedStatement sibling = Objects.requireNonNull(own.shared != null ? own.shared : element.first);
            while (sibling.block.user != null) {
                sibling = sibling.block.user;
            }
            StatementStyle style = editor.styleOf(sibling);
            String statement = style.name(element.name) + styleAt(sibling).list(additions) + style.semicolon();
            lists.addStatement(new StatementPosition(sibling.block, sibling, true), statement);
        }
    }

    /** Goes where no subgraph follows, which would inherit it. */
    private void addToGraph(Block block, @Nullable ResolvedStatement host, Map<String, String> additions) {
        boolean besideHost =
                host != null && host.statement.extent().start() > Math.max(block.lastChild, block.header.start());
        ResolvedStatement first = block.statements.isEmpty() ? null : block.statements.get(0);
        ResolvedStatement model = host != null ? host : first;
        AttributeListStyle style = host != null && !host.statement.attributes().isEmpty()
                ? AttributeListStyle.of(editor.text, host.statement)
                : model == null ? AttributeListStyle.PLAIN : styleAt(model);
        if (host != null && besideHost && !ResolvedStatement.isAssignment(host.statement)) {
            lists.add(host.statement, style, additions);
            return;
        }
        StatementPosition position = besideHost
                ? new StatementPosition(block, host, true)
                : new StatementPosition(block, block.lastChild == 0 ? first : null, false);
        String semicolon = editor.styleOf(model).semicolon();
        additions.forEach((key, value) -> lists.addStatement(position, style.attribute(key, value) + semicolon));
    }

    private AttributeListStyle styleAt(ResolvedStatement resolved) {
        return AttributeListStyle.of(editor.text, resolved.listModel != null ? resolved.listModel : firstList);
    }

    /** The attributes that are stated for one element alone, and so can be changed where they stand. */
    private final class Own {
        private final DotElement element;
        /** Each with its statement, or with none if it is a port. */
        private final HashMap<Attribute, Option<Statement>> stated = new HashMap<>();
        /** The statements of its own that come after any shared one. */
        private final List<ResolvedStatement> hosts = new ArrayList<>();
        /** What would hold without them. */
        private Map<String, Attribute> beneath;
        /** The last statement that gives attributes to this node and others. */
        private @Nullable ResolvedStatement shared;

        Own(DotElement element) {
            this.element = element;
            beneath = element.inherited;
            for (ResolvedStatement resolved : element.statements) {
                List<Attribute> attributes = resolved.statement.attributes();
                if (element.kind != ElementKind.NODE || resolved.ends.size() == 1) {
                    attributes.forEach(attribute -> stated.put(attribute, Option.some(resolved.statement)));
                    resolved.hops.forEach(hop -> hop.ports().forEach(port -> stated.put(port, Option.none())));
                    hosts.add(resolved);
                } else if (!attributes.isEmpty()) {
                    attributes.forEach(attribute -> beneath = beneath.put(attribute.name(), attribute));
                    shared = resolved;
                    hosts.clear();
                }
            }
        }

        /** The statement to add to: the last with a list, else one that is no part of an edge's end. */
        @Nullable
        ResolvedStatement host() {
            return Vector.ofAll(hosts)
                    .findLast(resolved -> element.kind != ElementKind.NODE
                            || !resolved.statement.attributes().isEmpty())
                    .orElse(() -> Vector.ofAll(hosts).find(resolved -> resolved.block.user == null))
                    .getOrNull();
        }

        /** False if the attribute's last word is not its own. */
        boolean replace(String key, String value) {
            Attribute last = element.attributes.get(key).getOrNull();
            if (last == null || !stated.containsKey(last)) {
                return false;
            }
            if (isPort(last)) {
                List<String> parts =
                        IdQuoting.canSpell(value.split(":", 2)[0]) ? List.of(value.split(":", 2)) : List.of(value);
                editor.patch.replace(
                        last.start(),
                        last.end(),
                        Vector.ofAll(parts).map(IdQuoting.BARE::spell).mkString(":", ":", gapAt(last.end())));
            } else {
                editor.replaceId(last.valueStart(), last.end(), value);
            }
            changed.put(last, value);
            return true;
        }

        /** False unless the attribute stands once, in a list. */
        boolean rename(String key, String newKey) {
            List<Attribute> all = named(key);
            if (all.size() != 1 || isPort(all.get(0))) {
                return false;
            }
            Span old = DotText.tokenAt(editor.model.source(), all.get(0).start());
            editor.replaceId(old.start(), old.end(), newKey);
            return true;
        }

        void remove(String key) {
            for (Attribute attribute : named(key)) {
                changed.put(attribute, element.kind.unset(key));
                if (isPort(attribute)) {
                    editor.patch.replace(attribute.start(), attribute.end(), gapAt(attribute.end()));
                } else {
                    lists.remove(Objects.requireNonNull(stated.get(attribute)).get(), attribute);
                }
            }
        }

        private List<Attribute> named(String key) {
            return stated.keySet().stream()
                    .filter(attribute -> attribute.name().equals(key))
                    .toList();
        }

        private boolean isPort(Attribute attribute) {
            return Option.none().equals(stated.get(attribute));
        }

        private String gapAt(int offset) {
            return IdQuoting.joins(editor.text.charAt(offset)) ? " " : "";
        }
    }
}
