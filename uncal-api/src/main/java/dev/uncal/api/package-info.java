/**
 * The library's front door: compile a {@link dev.uncal.api.Transformation}, get the {@link dev.uncal.api.View} of a
 * {@link dev.uncal.api.Document}, and put an edited view back as an {@link dev.uncal.api.Update}.
 *
 * <p>Bad input, a limit and a file that changed meanwhile are thrown as {@link
 * dev.uncal.lang.diagnostic.UncalException}. An edit that cannot be put back is a value, {@link dev.uncal.api.Refusal}.
 */
@NullMarked
package dev.uncal.api;

import org.jspecify.annotations.NullMarked;
