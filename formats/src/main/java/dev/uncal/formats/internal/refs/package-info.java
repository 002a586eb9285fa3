/** Follows the {@code $ref} members of JSON and YAML documents, and keeps them right when a document is edited. */
package dev.uncal.formats.internal.refs;
