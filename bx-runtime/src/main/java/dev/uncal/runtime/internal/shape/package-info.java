/** What a view keeps of its source beyond the value: whether an empty node is an array, and how a number is spelled. */
package dev.uncal.runtime.internal.shape;
