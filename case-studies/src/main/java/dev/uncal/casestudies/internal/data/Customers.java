package dev.uncal.casestudies.internal.data;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import java.time.LocalDate;

/** Customers with addresses, and with orders of 2023 and 2024 that point back at them. */
public final class Customers {
    private static final LocalDate LAST_DAY = LocalDate.of(2024, 12, 31);

    private final GeneratedGraph draft;
    private int orders;

    private Customers(long seed) {
        draft = new GeneratedGraph(seed);
    }

    public static Graph generate(int edges, long seed) {
        Customers model = new Customers(seed);
        int number = 0;
        do {
            model.addCustomer(number++);
        } while (model.draft.edgeCount() < edges);
        return model.draft.finish();
    }

    private void addCustomer(int number) {
        int customer = draft.child(draft.root(), "Customer");
        string(customer, "name", number == 0 ? Generator.LANDMARK : "Customer " + number);
        string(customer, "email", "customer" + number + "@example.org");
        addAddress(customer, "shipping");
        if (draft.percent(50)) {
            addAddress(customer, "billing");
        }
        for (int left = draft.between(1, 6); left > 0; left--) {
            addOrder(customer);
        }
    }

    private void addAddress(int customer, String type) {
        int address = draft.child(draft.child(customer, "add"), "Address");
        string(address, "type", type);
        string(address, "code", Integer.toString(draft.between(1000, 9999)));
        string(address, "info", draft.between(1, 200) + " Market Lane");
    }

    private void addOrder(int customer) {
        // The first order is recent, so that the landmark passes the selection.
        LocalDate date = orders == 0 ? LAST_DAY : LAST_DAY.minusDays(draft.between(0, 730));
        int order = draft.child(draft.child(customer, "order"), "Order");
        draft.value(draft.child(order, "no"), "Int", Label.of(++orders));
        string(order, "date", date.toString());
        draft.link(draft.child(order, "order_of"), "Customer", customer);
    }

    private void string(int owner, String feature, String value) {
        draft.text(draft.child(owner, feature), "String", value);
    }
}
