/** The commands on models and VTCL machines: match, run and serve. */
@NullMarked
package dev.uncal.cli.internal.model;

import org.jspecify.annotations.NullMarked;
