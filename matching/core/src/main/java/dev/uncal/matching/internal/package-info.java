/** Joins the model store, the graph host and the search engine into the provider that the public classes load. */
package dev.uncal.matching.internal;
