/** Plugs VTCL's patterns into the primitive {@code match} of UnCAL and UnQL+. */
package dev.uncal.vtcl.internal.primitive;
