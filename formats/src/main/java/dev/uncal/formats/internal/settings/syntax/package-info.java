/** How {@code .properties} and {@code .env} read and spell their keys and values. */
package dev.uncal.formats.internal.settings.syntax;
