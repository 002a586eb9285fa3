package dev.uncal.federation;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.matching.Element;
import dev.uncal.matching.Host;
import dev.uncal.matching.Kind;
import dev.uncal.matching.Match;
import dev.uncal.matching.ModelSpace;
import dev.uncal.matching.Pattern;
import dev.uncal.matching.Rule;
import java.util.Arrays;
import java.util.List;

/** The paper's publishing trade, as two models. */
public final class Trade {
    public static final String EXPORTS = """
            module publisher;
            export Author, Author.rating, Rating;
            export writable Book, Count, Book.sellings, Author.hasWritten;
            """;

    /** Figure 2, whose C and B are the parameters. */
    public static final Rule BUY_BOOK = Rule.on(Pattern.named("buyBook", "C", "B", "W", "O", "A", "Sold")
                    .body(b -> b.relation("W", "C", "shop.Customer.wishes", "B")
                            .relation("C", "shop.Customer.has", "O")
                            .relation("A", "publisher.Author.hasWritten", "B")
                            .relation("B", "publisher.Book.sellings", "Sold")))
            .delete("W")
            .connect("C", "shop.Customer.likes", "A")
            .connect("O", "shop.Order.contains", "B")
            .setValue("Sold", match -> "" + (Integer.parseInt(match.get("Sold").value()) + 1));

    public final ModelSpace publisher = new ModelSpace();
    public final ModelSpace shop = new ModelSpace();

    public Trade() {
        for (String type : List.of("Book", "Author", "Count", "Rating", "Royalty")) {
            entity(publisher, "publisher." + type);
        }
        type(publisher, "publisher.Author", "hasWritten", "publisher.Book");
        type(publisher, "publisher.Book", "sellings", "publisher.Count");
        type(publisher, "publisher.Author", "rating", "publisher.Rating");
        type(publisher, "publisher.Author", "royalty", "publisher.Royalty");
        type(shop, "shop.Customer", "has", "shop.Order");
        type(shop, "shop.Order", "contains", "publisher.Book");
        type(shop, "shop.Customer", "wishes", "publisher.Book");
        type(shop, "shop.Customer", "likes", "publisher.Author");
    }

    /** Ann wishes for Emma, which has been sold 7 times. */
    public static Trade small() {
        return new Trade()
                .author("austen", 5)
                .book("emma", "austen", 7)
                .book("persuasion", "austen", 3)
                .order("ann", "o1")
                .wishes("ann", "emma");
    }

    public static SourceText module(String text) {
        return new SourceText("test.module", text);
    }

    public Trade author(String name, int stars) {
        String author = "publisher." + name;
        instance(publisher, "publisher.Author", author, "");
        instance(publisher, "publisher.Rating", author + ".stars", "" + stars);
        instance(publisher, "publisher.Royalty", author + ".share", "12");
        link(publisher, author, "publisher.Author.rating", author + ".stars");
        link(publisher, author, "publisher.Author.royalty", author + ".share");
        return this;
    }

    public Trade book(String name, String author, int sold) {
        String book = "publisher." + name;
        instance(publisher, "publisher.Book", book, "");
        instance(publisher, "publisher.Count", book + ".sold", "" + sold);
        link(publisher, book, "publisher.Book.sellings", book + ".sold");
        link(publisher, "publisher." + author, "publisher.Author.hasWritten", book);
        return this;
    }

    public Trade order(String customer, String order, String... books) {
        instance(shop, "shop.Order", "shop." + order, "");
        link(shop, customer(customer), "shop.Customer.has", "shop." + order);
        for (String book : books) {
            link(shop, "shop." + order, "shop.Order.contains", "publisher." + book);
        }
        return this;
    }

    public Trade wishes(String customer, String book) {
        link(shop, customer(customer), "shop.Customer.wishes", "publisher." + book);
        return this;
    }

    public Trade likes(String customer, String author) {
        link(shop, customer(customer), "shop.Customer.likes", "publisher." + author);
        return this;
    }

    private String customer(String name) {
        instance(shop, "shop.Customer", "shop." + name, "");
        return "shop." + name;
    }

    /** Makes it and its containers, where they are missing. */
    public static Element entity(ModelSpace model, String name) {
        int dot = name.lastIndexOf('.');
        return model.find(name)
                .getOrElse(() -> model.addEntity(
                        dot < 0 ? model.root() : entity(model, name.substring(0, dot)), name.substring(dot + 1)));
    }

    public static void type(ModelSpace model, String source, String name, String target) {
        model.addRelation(name, entity(model, source), entity(model, target));
    }

    public static void instance(ModelSpace model, String type, String name, String value) {
        model.addType(entity(model, name), entity(model, type));
        model.setValue(entity(model, name), value);
    }

    public static void link(ModelSpace model, String source, String type, String target) {
        Element relationType = model.find(type).get();
        model.addRelation(
                relationType.name() + "_" + target.replace('.', '_'),
                entity(model, source),
                entity(model, target),
                relationType);
    }

    public static String value(ModelSpace model, String name) {
        return model.find(name).get().value();
    }

    public static List<String> matches(ModelSpace model, Pattern pattern) {
        return model.matcher().matches(pattern).map(Match::toString).sorted().toList();
    }

    /** The ends of each relation of a type. */
    public static List<String> links(ModelSpace model, String type) {
        return matches(model, Pattern.named("links", "A", "B").body(b -> b.relation("A", type, "B")));
    }

    /** What a save would store, without the modules' help. */
    public static List<String> names(ModelSpace model) {
        return Arrays.stream(model.host().all(Kind.ENTITY, Host.NONE).toArray())
                .mapToObj(model.host()::qualifiedName)
                .toList();
    }
}
