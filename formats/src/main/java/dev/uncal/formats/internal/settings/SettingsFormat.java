package dev.uncal.formats.internal.settings;

import dev.uncal.formats.internal.settings.syntax.EnvSyntax;
import dev.uncal.formats.internal.settings.syntax.PropertiesSyntax;
import dev.uncal.formats.internal.settings.syntax.SettingsSyntax;
import dev.uncal.formats.internal.tree.view.TreeViews;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** {@code .properties} and {@code .env}. */
public final class SettingsFormat implements Format {
    private final boolean isEnv;

    private SettingsFormat(boolean isEnv) {
        this.isEnv = isEnv;
    }

    public static SettingsFormat properties() {
        return new SettingsFormat(false);
    }

    public static SettingsFormat env() {
        return new SettingsFormat(true);
    }

    private SettingsSyntax syntax() {
        return isEnv ? EnvSyntax.STRICT : PropertiesSyntax.ASCII;
    }

    @Override
    public String name() {
        return isEnv ? "env" : "properties";
    }

    @Override
    public List<String> extensions() {
        return List.of(name());
    }

    @Override
    public boolean claims(String fileName) {
        return isEnv && fileName.startsWith(".env.");
    }

    @Override
    public StoredGraph read(String name, byte[] bytes, ReadSettings settings) {
        // Java reads a bundle as UTF-8 if it can, and else as ISO 8859-1.
        EncodedText text = EncodedText.decode(
                name, bytes, settings, () -> Option.when(!isEnv && !isUtf8(bytes), StandardCharsets.ISO_8859_1));
        return new SettingsDocument(this, text, syntax());
    }

    private static boolean isUtf8(byte[] bytes) {
        return Arrays.equals(new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8), bytes);
    }

    @Override
    public void write(Graph graph, Appendable out) throws IOException {
        write(graph, WriteSettings.DEFAULT, out);
    }

    @Override
    public void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        out.append(SettingsWriter.write(graph, settings, syntax()));
    }

    @Override
    public Source asView(StoredGraph file, Graph model) {
        return file instanceof SettingsDocument settings
                ? TreeViews.asView(settings.withValues(new ViewValues(model)::of), model)
                : file;
    }

    @Override
    public boolean isBlank(StoredGraph file) {
        return file.graph().edgeCount() == 0;
    }

    @Override
    public boolean holdsOnlyText() {
        return true;
    }
}
