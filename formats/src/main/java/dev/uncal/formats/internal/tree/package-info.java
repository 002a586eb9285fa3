/** What the formats of maps, arrays and scalars share. A new one extends the two classes here. */
@NullMarked
package dev.uncal.formats.internal.tree;

import org.jspecify.annotations.NullMarked;
