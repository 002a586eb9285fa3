/** What a linked machine runs on: frames, values and their operations, and the state of one run. */
package dev.uncal.vtcl.internal.run;
