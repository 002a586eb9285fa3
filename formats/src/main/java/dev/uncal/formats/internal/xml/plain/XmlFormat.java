package dev.uncal.formats.internal.xml.plain;

import dev.uncal.formats.internal.xml.XmlDeclaration;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import java.io.IOException;

/** Any XML: an element is an edge with its name, an attribute is {@code @name}, and text is a string. */
public final class XmlFormat implements Format {
    public static final String NAME = "xml";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> extensions() {
        return List.of(
                "xml", "pom", "csproj", "fsproj", "vbproj", "vcxproj", "props", "targets", "nuspec", "resx", "xaml",
                "svg", "xsd", "xsl", "xslt", "wsdl", "plist");
    }

    @Override
    public StoredGraph read(String name, byte[] bytes, ReadSettings settings) {
        return new XmlDocument(
                this,
                EncodedText.decode(name, bytes, settings, () -> XmlDeclaration.encoding(name, bytes)),
                settings.limits());
    }

    @Override
    public void write(Graph graph, Appendable out) throws IOException {
        write(graph, WriteSettings.DEFAULT, out);
    }

    @Override
    public void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        out.append(XmlViewWriter.write(graph, settings));
    }

    @Override
    public Source asView(StoredGraph file, Graph model) {
        return XmlView.of(file, model);
    }

    @Override
    public boolean repeatsKeys() {
        return true;
    }

    @Override
    public boolean holdsOnlyText() {
        return true;
    }
}
