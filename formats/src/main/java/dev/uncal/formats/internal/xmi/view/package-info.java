/** Writes a view as a model, and reads such a model back as the view. */
package dev.uncal.formats.internal.xmi.view;
