package dev.uncal.viz.trace;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.uncal.viz.Renderer;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Puts the page together. Users' text enters it only as JSON data and as escaped SVG text. */
final class ReportPage {
    private ReportPage() {}

    static String of(Trace trace) {
        try {
            StringWriter data = new StringWriter();
            try (JsonGenerator json = new JsonFactory().createGenerator(data)) {
                new ReportData(trace, new Renderer(), json).write();
            }
            // The data goes in last, and without a "<", so that nothing in it is taken for a placeholder or a tag.
            return resource("report.html")
                    .replace("/*style*/", resource("report.css"))
                    .replace("/*script*/", resource("viewport.js") + resource("report.js"))
                    .replace("/*data*/", data.toString().replace("<", "\\u003c"));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
