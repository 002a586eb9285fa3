package dev.uncal.viz.scene;

/** Why an edge stands out. Each has a sign as well as a colour, for readers who cannot tell colours apart. */
public enum EdgeStatus {
    PLAIN("", 0x59636E, ""),
    ADDED("+", 0x116329, "inserted"),
    REMOVED("−", 0xB3261E, "deleted"),
    RENAMED("✎", 0x9A6700, "renamed"),
    REFUSED("✗", 0xB3261E, "refused"),
    COPIED("✎", 0x116329, "copied from the source: rename it or delete it"),
    COMPUTED("ƒ", 0x0550AE, "computed: rename it where the formula can be solved, or delete a witness"),
    CONSTANT("◆", 0x8250DF, "a constant: delete a witness, or rename it to another branch's label"),
    FIXED("⊘", 0x59636E, "fixed: it depends on no edge of the source");

    private final String sign;
    private final int colour;
    private final String meaning;

    EdgeStatus(String sign, int colour, String meaning) {
        this.sign = sign;
        this.colour = colour;
        this.meaning = meaning;
    }

    /** What stands before the label. */
    public String sign() {
        return sign;
    }

    /** As 0xRRGGBB. */
    public int colour() {
        return colour;
    }

    /** A few words for a legend. */
    public String meaning() {
        return meaning;
    }

    /** Whether this tells of an edit, and not of where an edge comes from. */
    public boolean isChange() {
        return this == ADDED || this == REMOVED || this == RENAMED || this == REFUSED;
    }
}
