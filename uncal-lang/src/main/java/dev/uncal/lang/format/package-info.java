/** What a file format offers, what the runtime knows of a file, and the parts that formats share. */
@NullMarked
package dev.uncal.lang.format;

import org.jspecify.annotations.NullMarked;
