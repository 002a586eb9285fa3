/**
 * Models in and out of a model space. {@link dev.uncal.vtcl.exchange.ModelExchange} reads and writes them, and {@link
 * dev.uncal.vtcl.exchange.ModelDiagram} says what a picture of one shows.
 */
package dev.uncal.vtcl.exchange;
