/** The runtime's front: get and put on graphs, with no knowledge of files. */
@NullMarked
package dev.uncal.runtime.internal;

import org.jspecify.annotations.NullMarked;
