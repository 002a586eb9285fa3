package dev.uncal.viz;

/** The kinds of file that a graph can be drawn as. */
public enum PictureFormat {
    SVG,
    PNG
}
