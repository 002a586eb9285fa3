package dev.uncal.lang.internal.spi;

import dev.uncal.lang.diagnostic.Limits;
import io.vavr.control.Option;
import java.nio.charset.Charset;

/**
 * What a format may need to know besides a file's bytes.
 *
 * @param root the name of the node to take as the root
 * @param encoding the file's encoding, unless a byte-order mark says otherwise
 */
public record ReadSettings(Option<String> root, Option<Charset> encoding, Limits limits) {
    public static final ReadSettings DEFAULT = new ReadSettings(Option.none(), Option.none(), Limits.DEFAULT);

    public ReadSettings withRoot(String node) {
        return new ReadSettings(Option.some(node), encoding, limits);
    }

    public ReadSettings withEncoding(Charset charset) {
        return new ReadSettings(root, Option.some(charset), limits);
    }

    public ReadSettings withLimits(Limits bounds) {
        return new ReadSettings(root, encoding, bounds);
    }
}
