package dev.uncal.lang.format;

import io.vavr.control.Option;

/**
 * The source object that an object of a view was copied or built from.
 *
 * @param object its number in the source's {@link ModelObjects}
 * @param closeness greater for an image that has more of it, so that the closest of several can take its id
 */
public record SourceObject(int object, Option<String> id, int closeness) {}
