/** Files of settings, which are flat maps of strings: {@code .properties} and {@code .env}. */
package dev.uncal.formats.internal.settings;
