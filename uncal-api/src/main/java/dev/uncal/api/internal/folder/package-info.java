/** Which files of a folder count as a source, and which may be added to it. */
package dev.uncal.api.internal.folder;
