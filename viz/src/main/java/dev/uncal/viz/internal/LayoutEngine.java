package dev.uncal.viz.internal;

/** Places the parts of a picture, or gives up within seconds. */
interface LayoutEngine {
    Layout layOut(Picture picture) throws LayoutException;
}
