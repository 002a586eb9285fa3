/** XML as a tree of offsets into its text. Nothing is ever fetched, and no declared entity is expanded. */
package dev.uncal.formats.internal.xml;
