package dev.uncal.api.internal.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Bytes that are made as they are written, so that a large file is never held in memory. */
@FunctionalInterface
public interface Content {
    /** A channel or a file's stream copies all that it is given to memory outside the heap. */
    int BLOCK = 1 << 20;

    void writeTo(OutputStream out) throws IOException;

    static Content of(byte[] bytes) {
        return out -> {
            for (long done = 0; done < bytes.length; done += BLOCK) {
                out.write(bytes, (int) done, (int) Math.min(BLOCK, bytes.length - done));
            }
        };
    }

    default byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writeTo(bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}
