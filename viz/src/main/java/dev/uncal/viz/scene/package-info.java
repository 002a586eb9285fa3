/** The plain data of pictures: the groups and highlights that go in, and the laid-out scene that comes out. */
@NullMarked
package dev.uncal.viz.scene;

import org.jspecify.annotations.NullMarked;
