/** VTML, the text of a model space: reading it, writing it and patching it in place. */
@NullMarked
package dev.uncal.vtcl.internal.vtml;

import org.jspecify.annotations.NullMarked;
