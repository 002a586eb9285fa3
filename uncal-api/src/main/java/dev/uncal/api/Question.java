package dev.uncal.api;

import dev.uncal.lang.diagnostic.Diagnostic;
import io.vavr.collection.Seq;

/**
 * An edit that only waits for the user to choose a way.
 *
 * @param edit its number, as {@link PutOptions#withChoice(int, int)} takes it
 * @param diagnostic the question, at the edit's place in the edited view
 * @param ways in the order of their numbers, which count from 1
 */
public record Question(int edit, Diagnostic diagnostic, Seq<OfferedWay> ways) {}
