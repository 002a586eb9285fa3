package dev.uncal.formats.internal.xml;

/** A name as it is written, and its two parts. Without a colon, the prefix is empty. */
public record XmlName(String written, String prefix, String local) {
    public static XmlName of(String written) {
        int colon = written.indexOf(':');
        return new XmlName(written, written.substring(0, Math.max(colon, 0)), written.substring(colon + 1));
    }

    public static String join(String prefix, String local) {
        return prefix.isEmpty() ? local : prefix + ":" + local;
    }

    public static boolean isStart(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c >= 0xC0 && c != 0xD7 && c != 0xF7);
    }

    public static boolean isPart(char c) {
        return isStart(c) || (c >= '0' && c <= ':') || c == '-' || c == '.' || c == 0xB7;
    }

    /** Whether an attribute of this name declares a namespace. */
    public boolean isDeclaration() {
        return prefix.equals("xmlns") || written.equals("xmlns");
    }

    /** The prefix that a declaration of this name binds. */
    public String declaredPrefix() {
        return prefix.isEmpty() ? "" : local;
    }
}
