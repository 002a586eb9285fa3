/** XMI files, as graphs in which an object is reached through an edge that names its class, and a value through one that names its type. */
package dev.uncal.formats.internal.xmi;
