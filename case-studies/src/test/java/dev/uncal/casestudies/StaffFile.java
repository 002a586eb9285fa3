package dev.uncal.casestudies;

import dev.uncal.casestudies.Staff.Person;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import java.io.StringReader;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

/** Writes a {@link Staff} as a source, and reads one back, without the product's readers and writers. */
enum StaffFile {
    JSON,
    YAML,
    XMI;

    static final String SCHEMA = """
            package staff {
              class Staff { reference people[*] ordered container : Person; reference teams[*] ordered container : Team; }
              class Team { attribute code : String; attribute floor : Integer; reference members[*] ordered container : Person; }
              class Person {
                attribute name : String; attribute role : String; attribute score[0-1] : Integer;
                attribute team[0-1] : String; attribute status[0-1] : String; attribute pin[0-1] : Integer;
              }
            }
            """;

    private static final List<String> NUMBERS = List.of("score", "pin", "floor");
    private static final Pattern FIELDS = Pattern.compile("(PERSON|TEAM)\\((.*?)\\)");

    String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    String query(StaffView view) {
        return "(* uncal: on-delete $p *) "
                + FIELDS.matcher(view.template)
                        .replaceAll(found -> Matcher.quoteReplacement(pattern(found)))
                        .replace("PEOPLE", list("Staff", "people"))
                        .replace("TEAMS", list("Staff", "teams"))
                        .replace("MEMBERS", list("Team", "members"))
                        .replace("ACTIVE", object("Person", field("status") + ": \"active\"") + " in $p");
    }

    private String pattern(MatchResult found) {
        boolean isPerson = found.group(1).equals("PERSON");
        String members = List.of(found.group(2).split(", "))
                .map(name -> field(isPerson || name.equals("floor") ? name : "code") + ": $" + name.charAt(0))
                .mkString(", ");
        return isPerson ? object("Person", members) + " in $p" : object("Team", members) + " in $x";
    }

    private String list(String owner, String feature) {
        return this == XMI ? owner + "." + feature : feature + ".[]";
    }

    private String object(String type, String members) {
        return this == XMI ? "{" + type + ": {" + members + "}}" : "{" + members + "}";
    }

    private String field(String name) {
        return this != XMI ? name : name + (NUMBERS.contains(name) ? ".Integer" : ".String");
    }

    String write(Staff staff, StaffView view) throws Exception {
        Object teams = Staff.TEAMS
                .map(team -> {
                    var fields = LinkedHashMap.<String, Object>of("code", team, "floor", Staff.FLOORS.apply(team));
                    Object members = StaffView.rows(staff.in(team).map(person -> person.without("team")));
                    return (view == StaffView.NESTED ? fields.put("members", members) : fields).toJavaMap();
                })
                .toJavaList();
        var root = LinkedHashMap.of("teams", teams);
        Object people = view == StaffView.MAP ? StaffView.byName(staff.people()) : StaffView.rows(staff.people());
        return write((view == StaffView.NESTED ? root : root.put("people", people)).toJavaMap());
    }

    String write(Object value) throws Exception {
        return switch (this) {
            case JSON -> JsonValues.write(value);
            case YAML ->
                new Dump(DumpSettings.builder()
                                .setDefaultFlowStyle(FlowStyle.BLOCK)
                                .setDereferenceAliases(true)
                                .build())
                        .dumpToString(value);
            case XMI -> element("Staff", " xmlns=\"staff\"", (Map<?, ?>) value, "");
        };
    }

    private static String element(String name, String namespace, Map<?, ?> fields, String indent) {
        StringBuilder start = new StringBuilder(indent + "<" + name + namespace);
        StringBuilder children = new StringBuilder();
        fields.forEach((key, value) -> {
            if (value instanceof java.util.List<?> items) {
                items.forEach(item -> children.append(element((String) key, "", (Map<?, ?>) item, indent + "  ")));
            } else {
                start.append(" " + key + "=\"" + value + "\"");
            }
        });
        return start + (children.isEmpty() ? "/>\n" : ">\n" + children + indent + "</" + name + ">\n");
    }

    /** As maps, lists and scalars. */
    Map<?, ?> read(String text) throws Exception {
        return switch (this) {
            case JSON -> (Map<?, ?>) JsonValues.readAll(text).get(0);
            case YAML -> (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(text);
            case XMI ->
                fields(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new InputSource(new StringReader(text)))
                        .getDocumentElement());
        };
    }

    private static Map<String, Object> fields(Element element) {
        Map<String, Object> fields = new java.util.LinkedHashMap<>();
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            Node attribute = element.getAttributes().item(i);
            String text = attribute.getNodeValue();
            fields.put(
                    attribute.getNodeName(), NUMBERS.contains(attribute.getNodeName()) ? Integer.valueOf(text) : text);
        }
        Vector<Element> children = Vector.empty();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            children = child instanceof Element own ? children.append(own) : children;
        }
        children.groupBy(Element::getTagName)
                .forEach((name, items) ->
                        fields.put(name, items.map(StaffFile::fields).toJavaList()));
        return fields;
    }

    static Staff staffOf(Map<?, ?> root) {
        Vector<Person> listed = root.get("people") instanceof Map<?, ?> byName
                ? Vector.ofAll(byName.entrySet())
                        .map(entry -> person((Map<?, ?>) entry.getValue()).with("name", entry.getKey()))
                : items(root, "people").map(StaffFile::person);
        return new Staff(listed.appendAll(items(root, "teams")
                .flatMap(team ->
                        items(team, "members").map(member -> person(member).with("team", team.get("code"))))));
    }

    static List<String> teamsOf(Map<?, ?> root) {
        return items(root, "teams")
                .map(team -> team.get("code") + " " + team.get("floor"))
                .toList();
    }

    private static Vector<Map<?, ?>> items(Map<?, ?> owner, String list) {
        return owner.get(list) instanceof java.util.List<?> items
                ? Vector.ofAll(items).map(item -> (Map<?, ?>) item)
                : Vector.empty();
    }

    private static Person person(Map<?, ?> fields) {
        return new Person(
                Vector.ofAll(fields.entrySet()).toLinkedMap(entry -> (String) entry.getKey(), Map.Entry::getValue));
    }
}
