/** Several documents as one graph, whose edits go to the files that they concern. */
package dev.uncal.formats.internal.files;
