/** Reads the objects and the graph of an XMI text. */
package dev.uncal.formats.internal.xmi.read;
