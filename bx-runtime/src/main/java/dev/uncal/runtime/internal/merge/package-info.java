/** What has become of a base in a later view, which is all that a three-way merge needs to know of one side. */
@NullMarked
package dev.uncal.runtime.internal.merge;

import org.jspecify.annotations.NullMarked;
