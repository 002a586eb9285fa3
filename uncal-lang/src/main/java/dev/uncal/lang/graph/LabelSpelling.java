package dev.uncal.lang.graph;

/** Spells symbols and strings so that a parser reads the same label back. */
final class LabelSpelling {
    private LabelSpelling() {}

    static String symbol(String name) {
        return isPlain(name) ? name : "`" + name.replace("`", "``") + "`";
    }

    static String string(String value) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            switch (c) {
                case '"', '\\' -> out.append('\\').append(c);
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                default -> out.append(Character.isISOControl(c) ? String.format("\\u%04x", (int) c) : c);
            }
        }
        return out.append('"').toString();
    }

    private static boolean isPlain(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
            boolean continues = (c >= '0' && c <= '9') || c == '\'';
            if (!letter && !(continues && i > 0)) {
                return false;
            }
        }
        return switch (name) {
            case "", "_", "true", "false", "null" -> false;
            default -> true;
        };
    }
}
