/**
 * Matching and rewriting across processes, after Ranger and Lüstraeten, "Search trees for distributed graph transformation
 * systems" (2006). A module owns the entity of its name; other modules hold reference nodes of the same qualified names.
 */
package dev.uncal.federation;
