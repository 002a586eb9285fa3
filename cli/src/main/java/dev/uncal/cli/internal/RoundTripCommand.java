package dev.uncal.cli.internal;

import dev.uncal.api.Document;
import dev.uncal.api.PutOptions;
import dev.uncal.api.RoundTripReport;
import dev.uncal.api.Transformation;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** {@code uncal roundtrip}. */
final class RoundTripCommand implements Command {
    private static final String SOURCE = "SOURCE";

    @Override
    public Syntax syntax() {
        return new Syntax(
                "roundtrip",
                List.of(Arguments.PROGRAM, SOURCE),
                List.of(
                                Flag.EXPRESSION,
                                Flag.SEED,
                                Flag.SAMPLES,
                                Flag.STRICT,
                                Flag.ALLOW_SIDE_EFFECTS,
                                Flag.ON_DELETE,
                                Flag.OPTIMIZE)
                        .appendAll(Flag.READING),
                "Tries the laws on generated edits, and says what can be edited.",
                "uncal roundtrip contacts.unql people.uncal --samples 10");
    }

    @Override
    public Exit run(Invocation call) {
        PutOptions options = PutFlags.of(call.arguments);
        long seed = call.arguments.integer(Flag.SEED).getOrElse(1L);
        Option<Long> samples = call.arguments.amount(Flag.SAMPLES, 1000);
        Transformation program = call.program();
        Document source = call.source(SOURCE);
        RoundTripReport report = samples.isEmpty()
                ? program.roundTrip(source, options, seed)
                : program.roundTrip(source, options, seed, (int) Math.min(samples.get(), Integer.MAX_VALUE));
        call.console.result(report.table());
        report.brokenLaws().forEach(call.console::message);
        return report.brokenLaws().isEmpty() ? Exit.DONE : Exit.NO;
    }
}
