package dev.uncal.api;

import dev.uncal.api.internal.align.Alignment;
import dev.uncal.api.internal.roundtrip.Reading;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.control.Option;
import java.io.ByteArrayInputStream;
import java.util.Arrays;

/** The first law, tried as a user would: the view is written, read, and put back unedited. */
final class GetPut {
    private GetPut() {}

    static Reading check(View view, Document source) {
        Document unedited = reread(view, source);
        if (!Alignment.shows(unedited.stored, view.graph())) {
            return new Reading(view.graph(), Option.some("the written view reads back as another graph"));
        }
        Option<String> breach = view.put(unedited, PutOptions.DEFAULT.withStrictLaw())
                .fold(
                        refusal -> Option.some(refusal.diagnostic().message()),
                        update -> Option.when(
                                !Arrays.equals(update.document().bytes(), source.bytes()),
                                "the unedited view changes the source"));
        return new Reading(view.graph(), breach);
    }

    private static Document reread(View view, Document source) {
        ReadOptions options = ReadOptions.DEFAULT.withLimits(source.settings.limits());
        try {
            return reread(view, source.format(), options);
        } catch (UncalException beyondTheFormat) {
            return reread(view, "dot", options);
        }
    }

    private static Document reread(View view, String format, ReadOptions options) {
        byte[] bytes = view.bytes(WriteOptions.DEFAULT.withFormat(format));
        return Documents.read("<view>", new ByteArrayInputStream(bytes), options.withFormat(format));
    }
}
