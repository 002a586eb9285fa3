/**
 * Checks VTCL against a model, and compiles it in the same pass: patterns to the engine's, and terms and statements to
 * closures over frames. A GT rule's postcondition becomes the statements that a user could have written.
 */
package dev.uncal.vtcl.internal.link;
