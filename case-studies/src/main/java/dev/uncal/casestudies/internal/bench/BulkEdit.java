package dev.uncal.casestudies.internal.bench;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts whose edits grow with the source. Each record has a cost that the view hides, and that must stay with it. */
enum BulkEdit {
    /** Every price in a list is raised, and the list is shuffled. */
    SHUFFLE("select {[]: {sku: $s, price: $p}} where {[]: {sku: $s, price: $p}} in $db"),
    /** Every tenth record of a list is deleted. */
    DELETIONS(
            "(* uncal: on-delete $r *) select {[]: {sku: $s, price: $p}} where {[]: $r} in $db, {sku: $s, price: $p} in $r"),
    /** A list gets a new record after every tenth. */
    INSERTIONS(SHUFFLE.query),
    /** A map gets a new key after every tenth. */
    NEW_KEYS("select {$s: $p} where {$s: {price: $p}} in $db");

    /** The formats that these are timed in. */
    enum Notation {
        JSON,
        YAML;

        String extension() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The texts of one put, and the source that it must give. */
    record Texts(String source, String editedView, String expected) {}

    /** A new item has no cost. */
    private record Item(String sku, int price, int cost) {}

    private static final int NO_COST = -1;
    private static final int PRICES = 500;

    final String query;

    BulkEdit(String query) {
        this.query = query;
    }

    Texts texts(int records, Notation notation) {
        List<Item> items = IntStream.range(0, records)
                .mapToObj(index -> new Item("s" + index, index % PRICES, index))
                .toList();
        List<Item> edited = switch (this) {
            case SHUFFLE -> raisedAndShuffled(items);
            case DELETIONS -> items.stream().filter(item -> item.cost % 10 != 0).toList();
            case INSERTIONS, NEW_KEYS -> withNewItems(items);
        };
        return new Texts(text(items, notation, false), text(edited, notation, true), text(edited, notation, false));
    }

    private static List<Item> raisedAndShuffled(List<Item> items) {
        List<Item> raised = new ArrayList<>();
        items.forEach(item -> raised.add(new Item(item.sku, item.price + 1, item.cost)));
        Collections.shuffle(raised, new Random(1));
        return raised;
    }

    private static List<Item> withNewItems(List<Item> items) {
        return items.stream()
                .flatMap(item -> item.cost % 10 == 0
                        ? Stream.of(item, new Item("new" + item.cost, item.price, NO_COST))
                        : Stream.of(item))
                .toList();
    }

    private String text(List<Item> items, Notation notation, boolean isView) {
        Stream<String> entries = items.stream().map(item -> entry(item, notation, isView));
        if (notation == Notation.YAML) {
            return entries.collect(joining("\n", "", "\n"));
        }
        String body = entries.collect(joining(",\n  ", "\n  ", "\n"));
        return this != NEW_KEYS ? "[" + body + "]\n" : "{" + body + "}\n";
    }

    private String entry(Item item, Notation notation, boolean isView) {
        boolean isJson = notation == Notation.JSON;
        String quote = isJson ? "\"" : "";
        String sku = quote + item.sku + quote;
        if (this == NEW_KEYS && isView) {
            return sku + ": " + item.price;
        }
        List<String> fields = new ArrayList<>();
        if (this != NEW_KEYS) {
            fields.add(quote + "sku" + quote + ": " + sku);
        }
        fields.add(quote + "price" + quote + ": " + item.price);
        if (!isView && item.cost != NO_COST) {
            fields.add(quote + "cost" + quote + ": " + item.cost);
        }
        String value = isJson ? "{" + String.join(", ", fields) + "}" : String.join("\n  ", fields);
        if (this != NEW_KEYS) {
            return isJson ? value : "- " + value;
        }
        return sku + (isJson ? ": " : ":\n  ") + value;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
