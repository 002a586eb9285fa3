package dev.uncal.api.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Bytes that are made as they are written, so that a large file is never held in memory. */
@FunctionalInterface
public interface FileContent {

    void writeTo(OutputStream out) throws IOException;

    static FileContent of(byte[] bytes) {
        return out -> {
            for (long done = 0; done < bytes.length; done += InputFiles.BLOCK) {
                out.write(bytes, (int) done, (int) Math.min(InputFiles.BLOCK, bytes.length - done));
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
