package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.internal.syntax.Expr;
import java.util.ArrayList;

/**
 * An expression where the compiler met it.
 *
 * @param firstRecursion the number that the next {@code rec} got
 */
record Site(Expr expr, SlotScope scope, int firstRecursion, ArrayList<Site> parts) {}
