package dev.uncal.runtime.internal.pairing;

import io.vavr.collection.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** How plainly a field's name says that it identifies its record, the plainest first. */
enum NameRank {
    ID("id|uid|uuid|guid"),
    KEY("key"),
    NAME("name"),
    CODE("identifier|sku|slug|code|isbn|username|login|email|hostname"),
    /** These may as well describe the record, or name another one. */
    DESCRIPTION("title|label|.+ (id|key|name)"),
    NONE(".*");

    private static final Pattern WORD_BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{N}]+");

    private static final Pattern NAMING_WORDS = Pattern.compile("user|account|host|domain|path|file|url|uri");

    private final Pattern words;

    NameRank(String words) {
        this.words = Pattern.compile(words);
    }

    /** Whether such a field identifies its record even where it does not tell all records apart. */
    boolean isPlain() {
        return compareTo(DESCRIPTION) < 0;
    }

    /** Whether a field is more likely a key than one with any other name is. That only breaks ties. */
    static boolean suggestsKey(String field) {
        return of(field) != NONE || NAMING_WORDS.matcher(spellingOf(field)).matches();
    }

    /** Case and punctuation do not count: {@code _id} and {@code ID} are {@code id}. */
    static NameRank of(String field) {
        String spelling = spellingOf(field);
        return List.of(values())
                .find(rank -> rank.words.matcher(spelling).matches())
                .getOrElse(NONE);
    }

    private static String spellingOf(String field) {
        return WORD_BREAK.matcher(field).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }
}
