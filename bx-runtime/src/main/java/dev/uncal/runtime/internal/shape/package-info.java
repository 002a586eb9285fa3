/** What a view keeps of its source beyond the value: whether an empty node is an array, and how a copied part is written. */
package dev.uncal.runtime.internal.shape;
