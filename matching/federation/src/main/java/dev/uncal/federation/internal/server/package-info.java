/** Serves a module: shows what it exports, searches blocks, and stores the changes that it has acknowledged. */
package dev.uncal.federation.internal.server;
