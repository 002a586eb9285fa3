/** What a module and its callers share: the messages, the calls, and the rule for addresses. */
package dev.uncal.federation.internal.wire;
