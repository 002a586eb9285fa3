package dev.uncal.formats.internal.refs;

import dev.uncal.formats.internal.files.FolderDocument;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.LinkedFiles;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.control.Option;
import java.util.concurrent.ConcurrentHashMap;

/** The files that a document's references lead to. Each is read once, however often the document is patched. */
final class RefTargetFiles {
    private final String ownName;
    private final Format ownFormat;
    private final ReadSettings settings;
    private final ConcurrentHashMap<Tuple2<String, String>, String> names = new ConcurrentHashMap<>();
    private final ConcurrentHashMap<String, StoredGraph> documents = new ConcurrentHashMap<>();

    RefTargetFiles(StoredGraph document, ReadSettings settings) {
        this.ownName =
                FolderDocument.in(document).isDefined() ? "" : document.text().name();
        this.ownFormat = document.format();
        this.settings = settings.withFollowedRefs(false).withDocuments(false);
    }

    /** The file at a path relative to another, or nothing if it is the document itself. */
    Option<StoredGraph> read(String from, String path, Option<Span> place) {
        Tuple2<String, String> request = Tuple.of(from, path);
        String name = names.get(request);
        if (name == null) {
            LinkedFiles.Linked linked = settings.files().read(from, path, place);
            name = linked.name();
            if (!name.equals(ownName)) {
                documents.computeIfAbsent(name, key -> parse(linked));
            }
            names.put(request, name);
        }
        return Option.of(documents.get(name));
    }

    private StoredGraph parse(LinkedFiles.Linked linked) {
        return settings.formats()
                .find(linked.name())
                .getOrElse(ownFormat)
                .read(linked.name(), linked.bytes(), settings);
    }
}
