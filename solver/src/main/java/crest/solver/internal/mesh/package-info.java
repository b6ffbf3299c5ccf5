/** Triangles that follow a terrain, with fans at its singular points, and their refinement. */
@NullMarked
package crest.solver.internal.mesh;

import org.jspecify.annotations.NullMarked;
