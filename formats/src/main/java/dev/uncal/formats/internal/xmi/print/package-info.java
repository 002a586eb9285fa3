/** Spells objects, values and references as new XMI text. */
package dev.uncal.formats.internal.xmi.print;
