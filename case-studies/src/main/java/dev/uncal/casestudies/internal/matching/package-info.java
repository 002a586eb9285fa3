/** The case studies of pattern matching, written against its Java API: a forest fire, mutual exclusion, and a railway. */
package dev.uncal.casestudies.internal.matching;
