package dev.uncal.formats.internal.toml.print;

import dev.uncal.formats.internal.toml.syntax.TomlForm;
import dev.uncal.formats.internal.toml.syntax.TomlScalars;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.lang.edit.TypedText;
import io.vavr.control.Option;
import java.util.List;

/** Lays out drafts, with line feeds between the lines. */
public final class TomlPrinter {
    private final TomlStyle style;
    private final StringBuilder out = new StringBuilder();

    public TomlPrinter(TomlStyle style) {
        this.style = style;
    }

    /** A whole file. A blank line ends the file's own comments, so that the first item keeps those above it. */
    public static String file(TomlDraft root) {
        TomlPrinter body = new TomlPrinter(TomlStyle.USUAL);
        root.parts().forEach(part -> body.pairs("", part));
        root.parts().forEach(part -> body.sections("", part));
        body.commentLines(root.inside().commentsAtEnd(), "");
        TomlPrinter top = new TomlPrinter(TomlStyle.USUAL);
        top.commentLines(root.inside().commentsAbove(), "");
        boolean isSetApart = !body.out.isEmpty() && (!top.out.isEmpty() || body.out.charAt(0) == '#');
        return top.text() + (isSetApart ? "\n" : "") + body.text();
    }

    public String text() {
        return out.toString();
    }

    /** Adds the lines of a member that stand among its siblings. A path is empty, or ends with a dot. */
    public TomlPrinter pairs(String path, TomlDraft member) {
        if (member.isSection()) {
            return this;
        }
        commentLines(member.entry().commentsAbove(), style.margin());
        if (member.form() == TomlForm.DOTTED) {
            member.parts().forEach(part -> pairs(path + member.key() + ".", part));
            return this;
        }
        String key = path + member.key();
        out.append(style.margin()).append(key).append(" ".repeat(Math.max(0, style.keyWidth() - key.length())));
        out.append(style.assignment());
        value(member, style.margin());
        endLine(member);
        return this;
    }

    /** Adds the sections of a member, and of all below it. */
    public TomlPrinter sections(String path, TomlDraft member) {
        String name = path + member.key();
        if (member.form() == TomlForm.TABLE_ARRAY) {
            TypedText outer = member.entry();
            for (TomlDraft element : member.parts()) {
                section(name, element, true, outer);
                outer = TypedText.NONE;
            }
        } else if (member.form() == TomlForm.SECTION) {
            section(name, member, false, TypedText.NONE);
        } else if (member.form() == TomlForm.DOTTED) {
            member.parts().forEach(part -> sections(name + ".", part));
        }
        return this;
    }

    /** Adds a table to the array of tables with this name. */
    public TomlPrinter element(String name, TomlDraft table) {
        section(name, table, true, TypedText.NONE);
        return this;
    }

    /** @param outer the text of the array, which has no line of its own */
    private void section(String name, TomlDraft table, boolean isElement, TypedText outer) {
        boolean isImplied = !isElement
                && !table.parts().isEmpty()
                && table.parts().stream().allMatch(TomlDraft::isSection)
                && !table.hasComments()
                && !table.endsWithComments();
        if (!isImplied) {
            out.append(!out.isEmpty() && style.setsSectionsApart() ? "\n" : "");
            commentLines(outer.commentsAbove(), style.headerMargin());
            commentLines(table.entry().commentsAbove(), style.headerMargin());
            out.append(style.headerMargin()).append(isElement ? "[[" + name + "]]" : "[" + name + "]");
            endLine(table.entry().commentBehind());
            table.parts().forEach(part -> pairs("", part));
            commentLines(table.inside().commentsAtEnd(), style.margin());
        }
        table.parts().forEach(part -> sections(name + ".", part));
    }

    /** Adds an element, or a member of an inline table, without the comments around it. */
    public TomlPrinter item(String path, TomlDraft item, String margin) {
        if (item.key().isEmpty()) {
            return value(item, margin);
        } else if (item.form() != TomlForm.DOTTED) {
            out.append(path).append(item.key()).append(style.assignment());
            return value(item, margin);
        }
        items(path + item.key() + ".", item.parts(), margin);
        return this;
    }

    /** Adds a value in one piece, on a line with this indentation. */
    public TomlPrinter value(TomlDraft value, String margin) {
        if (value.form() == TomlForm.SCALAR) {
            out.append(value.token());
            return this;
        }
        out.append(value.isTable() ? '{' : '[');
        if (isSpread(value)) {
            endLine(value.entry().commentBehind());
            String inner = margin + style.step();
            for (TomlDraft part : value.parts()) {
                commentLines(part.entry().commentsAbove(), inner);
                out.append(inner);
                item("", part, inner);
                out.append(',');
                endLine(part);
            }
            commentLines(value.inside().commentsAtEnd(), inner);
            out.append(margin);
        } else if (!value.parts().isEmpty()) {
            String padding = value.isTable() ? style.padding() : "";
            out.append(padding);
            items("", value.parts(), margin);
            out.append(padding);
        }
        out.append(value.isTable() ? '}' : ']');
        return this;
    }

    private void items(String path, List<TomlDraft> items, String margin) {
        for (int index = 0; index < items.size(); index++) {
            out.append(index == 0 ? "" : ", ");
            item(path, items.get(index), margin);
        }
    }

    /** Comments spread an array. They do not spread a table, since TOML 1.0 could not read that. */
    private static boolean isSpread(TomlDraft value) {
        if (value.form().shape() != NodeShape.ARRAY || value.form().isSpread()) {
            return value.form().isSpread();
        }
        return value.endsWithComments()
                || value.parts().stream().anyMatch(TomlDraft::hasComments)
                || (value.form() == TomlForm.TABLE_ARRAY && !TomlDraft.fitLine(value.parts()));
    }

    private void endLine(TomlDraft value) {
        endLine((isSpread(value) ? value.inside() : value.entry()).commentBehind());
    }

    private void endLine(Option<String> comment) {
        comment.filter(words -> !words.isEmpty())
                .forEach(words -> out.append(' ').append(TomlScalars.comment(words)));
        out.append('\n');
    }

    private void commentLines(Option<? extends Iterable<String>> comments, String margin) {
        for (Iterable<String> lines : comments) {
            lines.forEach(words ->
                    out.append(margin).append(TomlScalars.comment(words)).append('\n'));
        }
    }
}
