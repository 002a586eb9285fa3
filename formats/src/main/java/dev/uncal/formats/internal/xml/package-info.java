/** XML as a tree of offsets into its text. Nothing is ever fetched, and entities expand only within a bound. */
package dev.uncal.formats.internal.xml;
