/** Everything that happens in one run, from the source to the view and back, as data, pictures and a web page. */
@NullMarked
package dev.uncal.viz.trace;

import org.jspecify.annotations.NullMarked;
