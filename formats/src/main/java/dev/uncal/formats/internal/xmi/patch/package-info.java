/** Makes the least change to a text that gives it a changed model. */
package dev.uncal.formats.internal.xmi.patch;
