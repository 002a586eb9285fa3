# Writes a trade of the given number of customers, with as many books and a quarter as many authors:
# catalogue.vtml for the publisher, and customers.vtml and references.vtml for the shop.

# Park and Miller's generator, since the rand() of each awk differs.
function draw(bound) {
    seed = seed * 16807 % 2147483647
    return seed % bound
}

function refer(customer, type, source, target) {
    if (!seen[customer, type, target]++)
        printf "%s(r%d, %s, publisher.%s);\n", type, ++relations, source, target > orders
    if (!declared[target]++)
        printf "entity(%s);\n", target > references
}

BEGIN {
    seed = 2006
    books = customers
    authors = int((customers + 3) / 4)
    catalogue = "catalogue.vtml"; orders = "customers.vtml"; references = "references.vtml"
    print "namespace publisher;" > catalogue
    print "namespace shop;" > orders
    print "namespace publisher;" > references

    for (a = 0; a < authors; a++) {
        printf "Author(a%d) { Rating(stars) -> \"%d\"; Royalty(share) -> \"%d\"; }\n", a, 1 + draw(5), 5 + draw(10) > catalogue
        printf "Author.rating(rating, a%d, a%d.stars); Author.royalty(royalty, a%d, a%d.share);\n", a, a, a, a > catalogue
    }
    for (b = 0; b < books; b++) {
        author[b] = draw(authors)
        printf "Book(b%d) { Count(sold) -> \"%d\"; }\n", b, draw(1000) > catalogue
        printf "Book.sellings(sellings, b%d, b%d.sold); Author.hasWritten(w%d, a%d, b%d);\n", b, b, b, author[b], b > catalogue
    }
    for (c = 0; c < customers; c++) {
        printf "Customer(c%d); Order(o%d); Customer.has(order, c%d, o%d);\n", c, c, c, c > orders
        for (i = 0; i < 3; i++) {
            b = draw(books)
            refer(c, "Order.contains", "o" c, "b" b)
            refer(c, "Customer.likes", "c" c, "a" author[b])
            # Now and then a wish has outlived its purchase.
            refer(c, "Customer.wishes", "c" c, "b" (draw(20) ? draw(books) : b))
        }
    }
}
