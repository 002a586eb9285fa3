package dev.uncal.casestudies;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CustomerOrdersTest {
    private static final Path STUDY = Path.of("customer-orders");

    @TempDir
    Path folder;

    @BeforeEach
    void takeTheView() throws IOException {
        for (String name : List.of("orders.unql", "customers.uncal", "orders.uncal")) {
            Files.copy(STUDY.resolve(name), folder.resolve(name));
        }
        Run get = uncal("get", "orders.unql", "customers.uncal", "-o", "view.uncal");
        assertThat(get.exit()).as(get.err()).isZero();
    }

    @Test
    void eachOrderHasItsCustomersNameAndShippingAddress() {
        Run equiv = uncal("equiv", "view.uncal", "orders.uncal");

        assertThat(equiv.exit()).as(equiv.out() + equiv.err()).isZero();
    }

    @Test
    void aNameEditedInTheOrdersChangesOnlyThatCustomer() throws IOException {
        String source = Files.readString(folder.resolve("customers.uncal"));
        Path view = folder.resolve("view.uncal");
        Files.writeString(view, Files.readString(view).replace("North Mill", "South Mill"));

        Run put = uncal("put", "orders.unql", "customers.uncal", "view.uncal");

        assertThat(put.out()).as(put.err()).isEqualTo(source.replace("North Mill", "South Mill"));
    }

    private Run uncal(String... arguments) {
        return Run.uncal(folder, "", List.of(arguments));
    }
}
