package dev.uncal.formats.internal.yaml.parse;

import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import org.jspecify.annotations.Nullable;

/**
 * The text of a scalar, of an alias, or of a collection that serves as a key, without its anchor and tag.
 *
 * @param value the string that it stands for, unless {@link YamlTokens#valueOf} can tell that from its text alone
 */
record YamlToken(
        ItemKind kind, int start, int end, @Nullable String value) {
    static YamlToken empty(int place) {
        return new YamlToken(ItemKind.EMPTY, place, place, "");
    }
}
