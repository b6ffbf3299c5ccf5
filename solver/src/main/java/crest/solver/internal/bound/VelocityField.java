package crest.solver.internal.bound;

import crest.mechanism.Vector2;
import java.util.List;

/**
 * Velocities that are quadratic in each triangle and may jump at any side. All beyond the mesh is
 * at rest.
 *
 * @param corners at each corner of the mesh
 * @param middles at the middle of each side
 * @param footing at the point where its load acts
 * @param spin the footing's, counter-clockwise
 */
public record VelocityField(
    List<Vector2> corners, List<Vector2> middles, Vector2 footing, double spin) {}
