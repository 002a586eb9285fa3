package dev.uncal.lang.internal.unql.tree;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.syntax.LabelExpr;

/** One item of an {@code order by}. */
public record SortKey(LabelExpr label, boolean descending, Span span) {}
