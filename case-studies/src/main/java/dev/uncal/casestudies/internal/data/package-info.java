/** Seeded generators of large sources for the case studies. */
@NullMarked
package dev.uncal.casestudies.internal.data;

import org.jspecify.annotations.NullMarked;
