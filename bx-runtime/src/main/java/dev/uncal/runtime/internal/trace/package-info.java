/** The intermediate graphs of a program, worked out by a run of their own so that an ordinary run pays nothing for them. */
package dev.uncal.runtime.internal.trace;
