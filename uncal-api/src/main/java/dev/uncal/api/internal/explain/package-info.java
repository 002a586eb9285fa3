/**
 * Says why a query found nothing, and how many rows each clause let through. It runs prefixes of the clauses as queries
 * of their own, so it needs to know no clause's meaning.
 */
@NullMarked
package dev.uncal.api.internal.explain;

import org.jspecify.annotations.NullMarked;
