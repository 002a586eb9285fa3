/** A trace as one web page that needs no network. Users' text enters it only as JSON data and as escaped SVG text. */
package dev.uncal.viz.internal.report;
