/** The syntax of KM3, the textual notation for metamodels. */
package dev.uncal.formats.internal.schema.km3;
