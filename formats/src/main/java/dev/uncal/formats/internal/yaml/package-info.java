/** YAML: a reader that keeps offsets, a patcher that keeps comments, anchors and layout, and a writer. */
package dev.uncal.formats.internal.yaml;
