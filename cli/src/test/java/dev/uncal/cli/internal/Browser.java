package dev.uncal.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One tab of a headless Chromium, driven by the DevTools protocol on loopback. It can resolve no host. */
final class Browser implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 60;
    private static final String LISTENING = "DevTools listening on ";

    private final Process process;
    private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
    private final List<Map<String, String>> events = new ArrayList<>();
    private final WebSocket socket;
    private String session = "";
    private int calls;

    static Optional<Path> onPath() {
        return Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
    }

    Browser(Path chromium, Path home) throws Exception {
        Path log = home.resolve("log");
        process = command(chromium, home).redirectOutput(log.toFile()).start();
        try {
            socket = HttpClient.newBuilder()
                    .proxy(HttpClient.Builder.NO_PROXY)
                    .build()
                    .newWebSocketBuilder()
                    .buildAsync(address(log), new Receiver())
                    .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
            String tab =
                    call("Target.createTarget", "{\"url\": \"about:blank\"}").get("/result/targetId");
            session = call("Target.attachToTarget", "{\"flatten\": true, \"targetId\": " + quoted(tab) + "}")
                    .get("/result/sessionId");
            for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
                call(domain + ".enable", "{}");
            }
        } catch (Exception | AssertionError failure) {
            close();
            throw failure;
        }
    }

    private static ProcessBuilder command(Path chromium, Path home) {
        List<String> words = new ArrayList<>(List.of(
                chromium.toString(),
                "--headless",
                "--window-size=1400,900",
                "--remote-debugging-port=0",
                "--user-data-dir=" + home.resolve("profile"),
                "--no-first-run",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-extensions",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND"));
        if ("root".equals(System.getProperty("user.name"))) {
            words.add("--no-sandbox"); // Chromium's sandbox does not run as root.
        }
        ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
        builder.environment().put("HOME", home.toString());
        builder.environment().put("TMPDIR", home.toString());
        return builder;
    }

    private URI address(Path log) throws Exception {
        for (int tenths = 0; tenths < 10 * PATIENCE_SECONDS && process.isAlive(); tenths++) {
            Matcher line = Pattern.compile(LISTENING + "(ws://127\\.0\\.0\\.1:\\S+)\\R")
                    .matcher(Files.readString(log));
            if (line.find()) {
                return URI.create(line.group(1));
            }
            Thread.sleep(100);
        }
        throw new AssertionError("Chromium did not start:\n" + Files.readString(log));
    }

    void open(Path page) throws Exception {
        events.clear();
        call("Page.navigate", "{\"url\": " + quoted(page.toUri().toString()) + "}");
        while (eventsOf("Page.loadEventFired").findAny().isEmpty()) {
            events.add(receive());
        }
    }

    /** The value of a JavaScript expression as text, once the page is drawn as it now stands. */
    String evaluate(String expression) throws Exception {
        String script = "new Promise(done => requestAnimationFrame(() => setTimeout(done))).then(() => String(%s))";
        Map<String, String> reply = call(
                "Runtime.evaluate",
                "{\"awaitPromise\": true, \"expression\": " + quoted(script.formatted(expression)) + "}");
        assertThat(reply).doesNotContainKey("/result/exceptionDetails/text");
        return reply.get("/result/result/value");
    }

    /** The texts of the elements that a CSS selector finds, but for the blank ones. */
    List<String> texts(String selector) throws Exception {
        String all = evaluate(select(selector) + ".map(each => each.textContent.trim()).join('\\0')");
        return Stream.of(all.split("\0", -1)).filter(text -> !text.isEmpty()).toList();
    }

    /** Clicks with the mouse, so the element must be in sight and uncovered. */
    void click(String selector, String text) throws Exception {
        drag(selector, text, 0);
    }

    void drag(String selector, String text, int pixelsRight) throws Exception {
        String[] centre = evaluate(select(selector) + ".filter(each => each.textContent.includes(" + quoted(text)
                        + ")).map(each => each.getBoundingClientRect())"
                        + ".map(box => [box.x + box.width / 2, box.y + box.height / 2])[0]")
                .split(",", -1);
        assertThat(centre).as("where %s with %s is", selector, text).hasSize(2);
        double x = Double.parseDouble(centre[0]);
        String event =
                "{\"type\": \"%s\", \"x\": %s, \"y\": " + centre[1] + ", \"button\": \"left\", \"clickCount\": 1}";
        call("Input.dispatchMouseEvent", event.formatted("mousePressed", x));
        call("Input.dispatchMouseEvent", event.formatted("mouseMoved", x + pixelsRight));
        call("Input.dispatchMouseEvent", event.formatted("mouseReleased", x + pixelsRight));
    }

    /** Since the page was opened: exceptions, whatever the console shows, and dialogs. */
    List<Map<String, String>> complaints() {
        return Stream.of(
                        "Runtime.exceptionThrown",
                        "Runtime.consoleAPICalled",
                        "Log.entryAdded",
                        "Page.javascriptDialogOpening")
                .flatMap(this::eventsOf)
                .toList();
    }

    List<String> requests() {
        return eventsOf("Network.requestWillBeSent")
                .map(event -> event.get("/params/request/url"))
                .toList();
    }

    @Override
    public void close() {
        // The profile can be removed only when nothing writes to it.
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    private Stream<Map<String, String>> eventsOf(String method) {
        return events.stream().filter(event -> method.equals(event.get("/method")));
    }

    private Map<String, String> call(String method, String parameters) throws Exception {
        String id = Integer.toString(++calls);
        String to = session.isEmpty() ? "" : ", \"sessionId\": " + quoted(session);
        socket.sendText(
                        "{\"id\": " + id + to + ", \"method\": " + quoted(method) + ", \"params\": " + parameters + "}",
                        true)
                .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        Map<String, String> message = receive();
        while (!id.equals(message.get("/id"))) {
            events.add(message);
            message = receive();
        }
        assertThat(message).as(method).doesNotContainKey("/error/message");
        return message;
    }

    /** The next message's values, by their JSON pointers. */
    private Map<String, String> receive() throws Exception {
        String json = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        assertThat(json).as("Chromium's answer, after %s", complaints()).isNotNull();
        Map<String, String> values = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            while (parser.nextToken() != null) {
                if (parser.currentToken().isScalarValue()) {
                    values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return values;
    }

    private static String select(String selector) {
        return "[...document.querySelectorAll(" + quoted(selector) + ")]";
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    private final class Receiver implements WebSocket.Listener {
        private final StringBuilder message = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean isLast) {
            message.append(part);
            if (isLast) {
                inbox.add(message.toString());
                message.setLength(0);
            }
            from.request(1);
            return CompletableFuture.completedFuture(null);
        }
    }
}
