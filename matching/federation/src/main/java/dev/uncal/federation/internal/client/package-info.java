/** Joins a local model to remote modules: reference nodes, remote blocks in search plans, and commits on both sides. */
package dev.uncal.federation.internal.client;
