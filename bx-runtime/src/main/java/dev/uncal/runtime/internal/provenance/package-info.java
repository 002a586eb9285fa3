/** Where an edge of a run came from, worked out on request from the few ints that the run keeps. */
@NullMarked
package dev.uncal.runtime.internal.provenance;

import org.jspecify.annotations.NullMarked;
