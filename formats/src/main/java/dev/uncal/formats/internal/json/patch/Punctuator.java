package dev.uncal.formats.internal.json.patch;

import dev.uncal.lang.format.layout.TextLayout;
import io.vavr.control.Option;

/**
 * Writes what stands between the items of one list. What follows an item is held back until the next one shows whether a
 * comma is due, and nothing is put on a line that a comment has ended.
 */
final class Punctuator {
    private final JsonOutput out;
    private final JsonOutput.Shift shift;
    private final JsonListStyle style;
    private final String comma;
    private final Separator newLine;
    private final StringBuilder held = new StringBuilder();
    private String beforeComma = "";
    private boolean started;

    /** The line break of a deleted item, for the next one on its line to take. */
    private Separator vacant = Separator.NONE;

    /** The line break {@code newLine} is for where a comment forces one. */
    Punctuator(JsonOutput out, JsonOutput.Shift shift, JsonListStyle style, String comma, Separator newLine) {
        this.out = out;
        this.shift = shift;
        this.style = style;
        this.comma = comma;
        this.newLine = newLine;
    }

    /** Text that belongs to no item, and runs up to a line end. */
    void keep(String detached) {
        held.append(shift.apply(detached));
    }

    void vacate(Separator separator) {
        vacant = separator.breaks() ? separator : vacant;
    }

    /**
     * Writes all that comes before an item.
     *
     * @param wanted its separator, unless it comes first or takes the place of a deleted one
     * @param margin how its remarks are indented now, if they come from elsewhere
     */
    void begin(Separator wanted, ItemTrivia.Remarks remarks, Option<String> margin) {
        Separator separator = choose(wanted);
        if (!separator.breaks() && (endsInComment() || !remarks.above().isEmpty())) {
            separator = wanted.breaks() && !wanted.hasComma() ? wanted : newLine;
        }
        flush(started && !separator.hasComma());
        String line = shift.apply(separator.lineEnd() + separator.blanks());
        String blanks = line.substring(separator.lineEnd().length());
        JsonOutput.Shift moved =
                margin.map(old -> new JsonOutput.Shift(old, indentOf(blanks))).getOrElse(shift);
        if (remarks.above().isEmpty()) {
            out.append(line);
        } else {
            String above = moved.apply(separator.lineEnd() + remarks.above());
            out.append(above.substring(0, Math.max(above.lastIndexOf('\n'), above.lastIndexOf('\r')) + 1) + blanks);
        }
        out.append(remarks.before());
        beforeComma = remarks.after();
        held.append(remarks.trailing());
        started = true;
        vacant = Separator.NONE;
    }

    /** Writes all that comes before the closing bracket. */
    void end(String closing) {
        if (!started && !comma.isEmpty() && held.toString().isBlank() && closing.isBlank()) {
            return;
        }
        boolean goesOn = closing.isEmpty() ? !comma.isEmpty() : !TextLayout.isLineEnd(closing.charAt(0));
        boolean mustBreak = goesOn && endsInComment();
        flush(started && style.trailingComma());
        out.append(shift.apply(mustBreak ? newLine.lineEnd() + style.margin() + closing.stripLeading() : closing));
    }

    private Separator choose(Separator wanted) {
        if (!started) {
            return wanted.breaks() && !wanted.hasComma() && style.first().breaks() ? wanted : style.first();
        }
        return vacant.breaks() && !wanted.breaks() ? vacant : wanted;
    }

    private void flush(boolean withComma) {
        out.append(withComma ? beforeComma + comma : beforeComma.isBlank() ? "" : beforeComma);
        out.append(held.toString());
        held.setLength(0);
    }

    private boolean endsInComment() {
        return held.indexOf("/") >= 0;
    }

    private static String indentOf(String blanks) {
        return blanks.replace(',', ' ');
    }
}
