/** Any XML file as a source and as a view: elements, attributes and text, with no schema. */
package dev.uncal.formats.internal.xml.plain;
