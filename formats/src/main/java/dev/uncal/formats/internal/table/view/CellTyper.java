package dev.uncal.formats.internal.table.view;

import dev.uncal.formats.internal.table.records.CellValue;
import dev.uncal.formats.internal.table.records.TableCell;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Gives the text of a cell its value: by its base cell, or else by its column. It collects the cells that leave a doubt. */
final class CellTyper {
    /** The kinds of value that a column has. */
    record Kinds(boolean strings, boolean numbers, boolean truths, boolean nulls) {
        static Kinds of(List<CellValue> values) {
            return new Kinds(
                    values.stream().anyMatch(CellValue::isString),
                    values.stream().anyMatch(CellValue::isNumber),
                    values.stream().anyMatch(CellValue::isTruth),
                    values.stream().anyMatch(CellValue::isNull));
        }
    }

    private static final CellValue NULL = CellValue.of(Label.NULL, TypedText.NONE);

    private final Respelled policy;

    /** Whether the file's numbers are known to have commas for decimal marks, and whether they may have. */
    private final boolean showsDecimalCommas;

    private final boolean mayHaveDecimalCommas;

    private final List<Diagnostic.Note> respelled = new ArrayList<>();
    private final List<Diagnostic> misfits = new ArrayList<>();

    CellTyper(Respelled policy, char separator, boolean showsDecimalCommas) {
        this.policy = policy;
        this.showsDecimalCommas = showsDecimalCommas;
        this.mayHaveDecimalCommas = showsDecimalCommas || separator == ';';
    }

    /** The value of a cell that is not empty. */
    CellValue valueOf(String text, Span place, @Nullable TableCell base, Kinds column) {
        if (base == null || base.value().label() == null) {
            return byColumn(text, place, column);
        }
        CellValue old = base.value();
        if (text.equals(base.written()) || text.equals(old.text()) || isSame(old, text) || isPadded(old.text(), text)) {
            return old;
        }
        Option<Respelling> respelling =
                policy == Respelled.ACCEPT ? Option.none() : Respelling.between(old.text(), text);
        if (respelling.isDefined()) {
            String change = Label.text(old.text()) + " " + respelling.get().cause + ", and is now " + Label.text(text);
            respelled.add(new Diagnostic.Note(base.column().name() + ": " + change, Option.some(place)));
            return old;
        } else if (policy != Respelled.ACCEPT && SheetDates.leavesIsoForm(old.text(), text)) {
            misfits.add(Diagnostic.at(
                            place, "this date is in a spreadsheet's form, unlike " + old.text() + " that it replaces")
                    .withHint("write it as year-month-day, or take it as it is with --respelled accept"));
        }
        if (old.isNull() || (column.nulls() && text.equals(NULL.text()))) {
            return byColumn(text, place, column);
        }
        return old.isString()
                ? stringLike(old, text)
                : (old.isNumber() ? number(text, place) : truth(text)).getOrElse(() -> byColumn(text, place, column));
    }

    /** Whether the text is the value as a spreadsheet saves it, with nothing lost. */
    private boolean isSame(CellValue old, String text) {
        if (old.isNumber()) {
            boolean gainsZeros =
                    old.label() instanceof Label.Real && text.startsWith(old.text() + "0") && text.matches("-?[0-9.]+");
            return !gainsZeros
                    && SheetNumbers.amounts(old.text()).stream().limit(1).anyMatch(amount -> isAmount(amount, text));
        } else if (SheetNumbers.truthOf(old.text()).isDefined()) {
            boolean isShouted = old.isTruth() || text.equals(text.toUpperCase(Locale.ROOT));
            return isShouted && SheetNumbers.truthOf(old.text()).equals(SheetNumbers.truthOf(text));
        }
        return composed(old.text()).equals(composed(text))
                || (mayHaveDecimalCommas
                        && CellValue.ofNumber(old.text()).isDefined()
                        && old.text().equals(text.replace(',', '.')));
    }

    private static boolean isPadded(String old, String text) {
        return text.startsWith(" ") && text.endsWith(" ") && old.equals(text.strip());
    }

    /** Of two readings, only the one that goes with the file's decimal mark counts. */
    private boolean isAmount(BigDecimal amount, String text) {
        List<BigDecimal> amounts = SheetNumbers.amounts(text);
        boolean groups = amounts.size() > 1 && text.contains(",") != mayHaveDecimalCommas;
        return !amounts.isEmpty() && amounts.get(groups ? 1 : 0).compareTo(amount) == 0;
    }

    private static String composed(String text) {
        return Normalizer.normalize(withLineFeeds(text), Normalizer.Form.NFC);
    }

    private static String withLineFeeds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** A string that spelled a truth value or a number still does so in its own way, and not in the spreadsheet's. */
    private CellValue stringLike(CellValue old, String text) {
        if (old.text().matches("true|false") && text.equals(text.toUpperCase(Locale.ROOT))) {
            return CellValue.ofString(SheetNumbers.truthOf(text).fold(() -> text, String::valueOf));
        }
        boolean hasDecimalComma =
                mayHaveDecimalCommas && old.text().matches("-?[0-9]+\\.[0-9]+") && text.matches("-?[0-9]+,[0-9]+");
        return CellValue.ofString(
                hasDecimalComma ? text.replace(',', '.') : old.text().contains("\r") ? text : withLineFeeds(text));
    }

    private CellValue byColumn(String text, Span place, Kinds column) {
        boolean isUnknown = !column.strings() && !column.numbers() && !column.truths();
        if (text.equals(NULL.text()) && (column.nulls() || !column.strings())) {
            return NULL;
        }
        boolean mustBeNumber = column.numbers() && !column.strings();
        // Where strings may stand too, 007 is one.
        boolean isPlainNumber = CellValue.ofNumber(mayHaveDecimalCommas ? text.replace(',', '.') : text)
                .isDefined();
        Option<CellValue> typed = mustBeNumber || (isPlainNumber && (isUnknown || column.numbers()))
                ? number(text, place)
                : Option.none();
        boolean isPlainTruth = text.matches("(?i)true|false") || text.equals(text.toUpperCase(Locale.ROOT));
        if (typed.isEmpty() && (column.truths() || (isUnknown && isPlainTruth))) {
            typed = truth(text);
        }
        if (typed.isDefined() || isUnknown || column.strings()) {
            return typed.getOrElse(() -> CellValue.ofString(withLineFeeds(text)));
        } else if (text.startsWith("'")) {
            return CellValue.ofString(text.substring(1));
        }
        misfits.add(Diagnostic.at(
                        place,
                        Label.text(text) + " is " + (column.numbers() ? "no number" : "neither true nor false")
                                + ", unlike the other values of its column")
                .withHint("to make it a string, write an apostrophe before it"));
        return CellValue.ofString(text);
    }

    private Option<CellValue> number(String text, Span place) {
        List<CellValue> readings = SheetNumbers.readings(text);
        if (readings.size() > 1 && (text.contains(",") ? !mayHaveDecimalCommas : showsDecimalCommas)) {
            misfits.add(Diagnostic.at(
                            place,
                            text + " may be " + readings.get(0).text() + " or "
                                    + readings.get(1).text())
                    .withHint("write it without a mark between the thousands, or with a fourth decimal"));
        }
        return Option.ofOptional(readings.stream().findFirst());
    }

    private static Option<CellValue> truth(String text) {
        return SheetNumbers.truthOf(text).map(truth -> CellValue.of(Label.of(truth), TypedText.NONE));
    }

    void object(Diagnostic misfit) {
        misfits.add(misfit);
    }

    /** Why the cells so far cannot be put, with each cell that is to blame. */
    Option<Diagnostic> objection(String file) {
        if (policy == Respelled.REFUSE && !respelled.isEmpty()) {
            Diagnostic refusal = Diagnostic.of("cannot put " + file + ": a spreadsheet seems to have respelled "
                    + (respelled.size() == 1 ? "a cell" : respelled.size() + " cells"));
            return Option.some(
                    new Diagnostic(
                                    refusal.message(),
                                    Option.none(),
                                    io.vavr.collection.List.ofAll(respelled),
                                    refusal.hints())
                            .withHint(
                                    "--respelled ignore keeps their old values and puts the other edits; --respelled accept puts them too"));
        }
        return Vector.ofAll(misfits).reduceOption(Diagnostic::followedBy);
    }
}
