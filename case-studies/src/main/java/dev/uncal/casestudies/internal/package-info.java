/** The case studies by name: each one's program, and its generator. */
@NullMarked
package dev.uncal.casestudies.internal;

import org.jspecify.annotations.NullMarked;
