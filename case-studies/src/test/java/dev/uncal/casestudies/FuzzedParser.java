package dev.uncal.casestudies;

import dev.uncal.api.CompileOptions;
import dev.uncal.api.Documents;
import dev.uncal.api.ReadOptions;
import dev.uncal.api.Transformation;
import dev.uncal.formats.internal.schema.Metamodels;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.vtcl.Machine;
import java.io.ByteArrayInputStream;
import java.util.Locale;

/** The parsers that the project wrote, each with the checks that follow it, as the fuzzer calls them. */
enum FuzzedParser {
    UNCAL {
        @Override
        void read(byte[] bytes) {
            try {
                document(bytes);
            } catch (UncalException noData) {
                requireLocated(noData);
            }
            program(bytes);
        }
    },
    UNQL {
        @Override
        void read(byte[] bytes) {
            program(bytes);
        }
    },
    DOT {
        @Override
        void read(byte[] bytes) {
            document(bytes);
        }
    },
    KM3 {
        @Override
        void read(byte[] bytes) {
            Metamodels.read(fileName(), bytes, SETTINGS).describe();
        }
    },
    VTML {
        @Override
        void read(byte[] bytes) {
            document(bytes);
        }
    },
    VTCL {
        @Override
        void read(byte[] bytes) {
            Machine.check(
                    LIMITS, EncodedText.decode(fileName(), bytes, SETTINGS).source());
        }
    };

    private static final Limits LIMITS = Limits.DEFAULT.withMaxEdges(100_000);
    private static final ReadSettings SETTINGS = ReadSettings.DEFAULT.withLimits(LIMITS);

    static FuzzedParser named(String extension) {
        return valueOf(extension.toUpperCase(Locale.ROOT));
    }

    String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    String fileName() {
        return "fuzz." + extension();
    }

    abstract void read(byte[] bytes);

    /** The message that refuses the input, or nothing if it is accepted. Whatever this throws is a finding. */
    String check(byte[] bytes) {
        try {
            read(bytes);
            return "";
        } catch (UncalException refusal) {
            requireLocated(refusal);
            return refusal.getMessage();
        }
    }

    /** Only the count of edges belongs to no place. */
    private static void requireLocated(UncalException refusal) {
        String message = refusal.getMessage();
        if (refusal.diagnostic().span().isEmpty() && !message.contains("--max-edges")) {
            throw new AssertionError("no location: " + message, refusal);
        }
    }

    void document(byte[] bytes) {
        Documents.read(fileName(), new ByteArrayInputStream(bytes), ReadOptions.DEFAULT.withLimits(LIMITS));
    }

    /** What compiles must also print as a program that compiles. */
    void program(byte[] bytes) {
        CompileOptions options = CompileOptions.DEFAULT.withLimits(LIMITS);
        String printed = Transformation.compile(fileName(), new ByteArrayInputStream(bytes), options)
                .uncal();
        try {
            Transformation.compile("printed.uncal", printed, options);
        } catch (UncalException failure) {
            if (failure.kind() != UncalException.Kind.LIMIT) {
                throw new AssertionError("the printed program does not compile", failure);
            }
        }
    }
}
