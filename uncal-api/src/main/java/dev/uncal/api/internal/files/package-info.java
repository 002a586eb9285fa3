/** The files around a document: those that it refers to, and those that are kept beside a view. */
@NullMarked
package dev.uncal.api.internal.files;

import org.jspecify.annotations.NullMarked;
