/** Classes, features and data types, whatever notation declared them. */
@NullMarked
package dev.uncal.formats.internal.schema.meta;

import org.jspecify.annotations.NullMarked;
