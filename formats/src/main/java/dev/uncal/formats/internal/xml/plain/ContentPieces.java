package dev.uncal.formats.internal.xml.plain;

/** Joins what goes between an element's tags. White space beside a text would become a part of it, so it is left out there. */
final class ContentPieces {
    private final StringBuilder done = new StringBuilder();
    /** What has come since the last element or text. */
    private final StringBuilder layout = new StringBuilder();

    private boolean followsText;

    void layout(String gap) {
        layout.append(gap);
    }

    void text(String raw) {
        followsText = true;
        flush();
        done.append(raw);
    }

    void element(String raw) {
        flush();
        done.append(raw);
        followsText = false;
    }

    String join() {
        flush();
        return done.toString();
    }

    private void flush() {
        done.append(followsText ? XmlGap.markupOf(layout.toString()) : layout);
        layout.setLength(0);
    }
}
