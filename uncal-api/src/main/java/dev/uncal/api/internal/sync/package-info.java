/** The merge of two sides' views against the last one that they agreed on, and the file that keeps that one. */
@NullMarked
package dev.uncal.api.internal.sync;

import org.jspecify.annotations.NullMarked;
