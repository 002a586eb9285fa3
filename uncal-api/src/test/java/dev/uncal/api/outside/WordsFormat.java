package dev.uncal.api.outside;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.PatchableDocument;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.io.IOException;
import java.util.regex.Pattern;

/** A format from outside uncal, made of public types alone: each word of a file is an edge from the root to a leaf. */
public final class WordsFormat implements Format {
    private static final Pattern WORD = Pattern.compile("\\S+");

    private final String name;

    public WordsFormat() {
        this("words");
    }

    WordsFormat(String name) {
        this.name = name;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> extensions() {
        return List.of(name);
    }

    @Override
    public StoredGraph read(String file, byte[] bytes, ReadSettings settings) {
        return new WordsDocument(this, EncodedText.decode(file, bytes, settings));
    }

    @Override
    public void write(Graph graph, Appendable out) throws IOException {
        List<Integer> edges = List.range(0, graph.edgeCount());
        if (!edges.forAll(edge -> graph.source(edge) == graph.root().get() && isWord(graph.label(edge)))) {
            throw UncalException.badInput(Diagnostic.of("only a flat list of words can be written"));
        }
        out.append(edges.map(edge -> word(graph.label(edge)) + "\n").mkString());
    }

    private static boolean isWord(Label label) {
        return label instanceof Label.Symbol symbol
                && WORD.matcher(symbol.name()).matches();
    }

    private static String word(Label label) {
        return ((Label.Symbol) label).name();
    }

    private static final class WordsDocument extends PatchableDocument {
        private final Vector<Span> words;
        private final Graph graph;

        WordsDocument(Format format, EncodedText text) {
            super(format, text);
            words = Vector.ofAll(WORD.matcher(text.source().text())
                    .results()
                    .map(word -> new Span(text.source(), word.start(), word.end())));
            GraphBuilder builder = new GraphBuilder();
            int root = builder.addNode();
            builder.setInput(Marker.DEFAULT, root);
            words.forEach(word -> builder.addEdge(root, Label.symbol(word.text()), builder.addNode()));
            graph = builder.build();
        }

        @Override
        public Graph graph() {
            return graph;
        }

        @Override
        public Option<Span> placeOf(int edge) {
            return Option.some(words.get(edge));
        }

        @Override
        protected String spell(Label label) {
            return word(label);
        }

        @Override
        protected Option<Diagnostic> formatObjection(Delta delta) {
            boolean fits = delta.edits()
                    .forAll(edit -> edit instanceof Edit.Delete
                            || (edit instanceof Edit.Rename rename && isWord(rename.label()))
                            || (edit instanceof Edit.Insert insert
                                    && insert.source() == 0
                                    && !delta.isOld(insert.target())
                                    && isWord(insert.label())));
            return Option.when(!fits, Diagnostic.of(text.source().name() + " holds only single words"));
        }

        @Override
        protected String splice(Delta delta) {
            String old = text.source().text();
            TextPatch patch = new TextPatch(old);
            for (Edit edit : delta.edits()) {
                if (edit instanceof Edit.Rename rename) {
                    Span word = words.get(rename.edge());
                    patch.replace(word.start(), word.end(), word(rename.label()));
                } else if (edit instanceof Edit.Delete delete) {
                    Span word = words.get(delete.edge());
                    patch.delete(word.start(), word.end());
                } else if (edit instanceof Edit.Insert insert && insert.after() == Edit.Insert.FIRST) {
                    patch.insert(0, word(insert.label()) + " ");
                } else if (edit instanceof Edit.Insert insert) {
                    int end = insert.after() == Edit.Insert.LAST
                            ? old.stripTrailing().length()
                            : words.get(insert.after()).end();
                    patch.insert(end, " " + word(insert.label()));
                }
            }
            return patch.apply();
        }

        @Override
        protected StoredGraph reread(EncodedText changed) {
            return new WordsDocument(format, changed);
        }
    }
}
