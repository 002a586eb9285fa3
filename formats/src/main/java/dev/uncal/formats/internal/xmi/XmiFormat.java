package dev.uncal.formats.internal.xmi;

import dev.uncal.formats.internal.xmi.view.XmiView;
import dev.uncal.formats.internal.xmi.view.XmiWriter;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import java.io.IOException;

/** Models in XMI 2, as EMF saves them. An Ecore file is such a model too. */
public final class XmiFormat implements Format {
    @Override
    public String name() {
        return "xmi";
    }

    @Override
    public List<String> extensions() {
        return List.of("xmi", "ecore", "uml");
    }

    @Override
    public StoredGraph read(String name, byte[] bytes, ReadSettings settings) {
        XmiDocument document = XmiDocument.read(name, bytes, settings);
        return settings.followsRefs() ? HrefDocument.follow(document, settings) : document;
    }

    @Override
    public void write(Graph graph, Appendable out) throws IOException {
        write(graph, WriteSettings.DEFAULT, out);
    }

    @Override
    public void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        out.append(XmiWriter.write(graph, settings));
    }

    @Override
    public Source asView(StoredGraph file, Graph model) {
        return file instanceof XmiDocument document ? XmiView.of(document.file(), model) : file;
    }

    @Override
    public String viewFormat(boolean hasViewSchema) {
        return hasViewSchema ? name() : "dot";
    }
}
