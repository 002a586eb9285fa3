/** Objects and their settings, and how a graph encodes them. */
package dev.uncal.formats.internal.xmi.model;
