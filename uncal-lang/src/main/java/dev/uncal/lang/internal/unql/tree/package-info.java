/** UnQL+ as it was written. Variables are names without their dollar signs. */
@NullMarked
package dev.uncal.lang.internal.unql.tree;

import org.jspecify.annotations.NullMarked;
