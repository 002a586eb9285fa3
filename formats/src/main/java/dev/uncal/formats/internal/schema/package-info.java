/** Metamodels, and what it means for a graph to conform to one. */
package dev.uncal.formats.internal.schema;
