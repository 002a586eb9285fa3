/** JSON and JSON Lines: a reader that keeps offsets, a patcher that keeps the layout, and a writer. */
package dev.uncal.formats.internal.json;
