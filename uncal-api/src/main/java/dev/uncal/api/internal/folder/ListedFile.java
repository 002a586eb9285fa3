package dev.uncal.api.internal.folder;

import java.nio.file.Path;

/**
 * A file of a source.
 *
 * @param label what the source's root calls it
 * @param file where it is opened, which is also what messages call it
 */
public record ListedFile(String label, Path file) {}
