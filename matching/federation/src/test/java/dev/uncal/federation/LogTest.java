package dev.uncal.federation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.matching.ModelSpace;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LogTest extends Served {
    private void buy() throws Exception {
        Trade trade = Trade.small();
        Federation federation = join(trade.shop, serve(trade.publisher));
        trade.shop.apply(Trade.BUY_BOOK);
        federation.commit(() -> {});
        closeAll();
    }

    @Test
    void aRestartKeepsWhatWasAcknowledged() throws Exception {
        buy();
        buy();
        assertThat(Trade.value(stored(), "publisher.emma.sold")).isEqualTo("9");
        assertThat(Files.readString(log(), StandardCharsets.ISO_8859_1)).startsWith("uncal changes 1 ");
    }

    @Test
    void aLogThatIsCutAnywhereGivesAWholeCommitOrNone() throws Exception {
        buy();
        int first = (int) Files.size(log());
        buy();
        byte[] whole = Files.readAllBytes(log());
        for (int length = first; length < whole.length; length++) {
            Files.write(log(), Arrays.copyOf(whole, length));
            assertThat(Trade.value(stored(), "publisher.emma.sold")).isEqualTo("8");
        }
    }

    @Test
    void aDamagedLogIsRefusedAndKept() throws Exception {
        buy();
        byte[] bytes = Files.readAllBytes(log());
        bytes[bytes.length / 2] ^= 1;
        Files.write(log(), bytes);
        assertRefused("damaged at byte", () -> serve(Trade.small().publisher));
        assertThat(log()).hasBinaryContent(bytes);
    }

    @Test
    void aLogOfAnotherModelOrFormatIsRefused() throws Exception {
        buy();
        assertRefused("changes to another model", () -> serve(Trade.small().author("eliot", 4).publisher));
        Files.writeString(log(), "uncal changes 2 abc\n");
        assertRefused("no log of format 1", () -> serve(Trade.small().publisher));
    }

    @Test
    void changesOutliveTheRightToMakeThem() throws Exception {
        buy();
        ModelSpace model = Trade.small().publisher;
        ModuleServer.replay(model, Trade.module("module publisher; export Book;"), log());
        assertThat(Trade.value(model, "publisher.emma.sold")).isEqualTo("8");
    }

    @Test
    void twoServersCannotShareALog() {
        serve(Trade.small().publisher);
        assertRefused("another server is using this log", () -> serve(Trade.small().publisher));
        assertThat(log()).exists();
    }

    @Test
    void aServerThatCannotStartLeavesNoLog() {
        ServeOptions missing = ServeOptions.DEFAULT.withTls(folder.resolve("no.pem"), folder.resolve("no.key"));
        assertRefused("cannot use", () -> serve(Trade.small().publisher, missing));
        assertThat(log()).doesNotExist();
    }
}
