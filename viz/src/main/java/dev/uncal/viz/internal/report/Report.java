package dev.uncal.viz.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.uncal.viz.internal.Pictures;
import dev.uncal.viz.internal.trace.Run;
import dev.uncal.viz.internal.trace.Storyboard;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Puts the page together from its template, style, script and data. */
public final class Report {
    private Report() {}

    public static byte[] of(Run run, Storyboard board) {
        try {
            StringWriter data = new StringWriter();
            try (JsonGenerator json = new JsonFactory().createGenerator(data)) {
                new ReportData(run, board, new Pictures(), json).write();
            }
            // The data goes in last, and without a "<", so that nothing in it is taken for a placeholder or a tag.
            return resource("report.html")
                    .replace("/*style*/", resource("report.css"))
                    .replace("/*script*/", resource("viewport.js") + resource("report.js"))
                    .replace("/*data*/", data.toString().replace("<", "\\u003c"))
                    .getBytes(StandardCharsets.UTF_8);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
