package dev.uncal.lang.format;

import dev.uncal.lang.diagnostic.Limits;
import io.vavr.control.Option;

/** What a format may need to know besides the graph that it writes. */
public record WriteSettings(Presentation presentation, Option<GraphSchema> schema, Limits limits) {
    public static final WriteSettings DEFAULT = new WriteSettings(Presentation.PLAIN, Option.none(), Limits.DEFAULT);
}
