package dev.uncal.runtime.internal.plan;

import java.util.ArrayList;
import dev.uncal.lang.internal.syntax.Expr;
/**
 * An expression where the compiler met it.
 *
 * @param firstRecursion the number that the next {@code rec} got
 */
record Site(Expr expr, Scope scope, int firstRecursion, ArrayList<Site> parts) {}
