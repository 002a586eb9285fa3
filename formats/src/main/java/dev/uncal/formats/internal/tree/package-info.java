/** Any graph as the objects, arrays and scalars of JSON and YAML, and back. */
package dev.uncal.formats.internal.tree;
