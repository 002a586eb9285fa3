package dev.uncal.api;

import io.vavr.control.Option;

/** Which edits {@link Transformation#roundTrip} tries. Immutable: each {@code with} method returns a changed copy. */
public final class RoundTripOptions {
    /** The seed is 1, and the larger the view, the fewer edits are tried. */
    public static final RoundTripOptions DEFAULT = new RoundTripOptions(1, Option.none(), Option.none());

    final long seed;
    final Option<Integer> samples;
    final Option<Schema> viewSchema;

    private RoundTripOptions(long seed, Option<Integer> samples, Option<Schema> viewSchema) {
        this.seed = seed;
        this.samples = samples;
        this.viewSchema = viewSchema;
    }

    /** Generates other edits. The same seed gives the same report. */
    public RoundTripOptions withSeed(long other) {
        return new RoundTripOptions(other, samples, viewSchema);
    }

    /** Tries up to this many edges at every place of the view, and mixes in proportion. */
    public RoundTripOptions withSamples(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("samples must be above 0: " + count);
        }
        return new RoundTripOptions(seed, Option.some(count), viewSchema);
    }

    /** Refuses the edits that break this schema, and writes the view of a model as XMI. The unedited view must be valid. */
    public RoundTripOptions withViewSchema(Schema schema) {
        return new RoundTripOptions(seed, samples, Option.some(schema));
    }
}
