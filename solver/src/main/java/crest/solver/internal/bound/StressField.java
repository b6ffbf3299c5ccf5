package crest.solver.internal.bound;

import crest.solver.internal.terrain.Stress;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Total stresses throughout the ground: linear in each triangle, and continued without end beyond
 * the mesh.
 *
 * @param corners for each corner of the mesh
 * @param strips for each side on a flank or above unmeshed depth: the stress just beyond its start
 *     and its end. It does not change along the strip, but for {@code perDepth} below the domain
 * @param leans for each side on the bottom, from left to right: its strip's angle from straight
 *     down, positive to the right
 * @param fans for each vertex on the bottom, from left to right: wedges of equal angle that fill
 *     the space between two strips
 * @param perDepth what all stresses below the domain gain for each m of depth
 */
public record StressField(
    List<Stress> corners,
    Map<Integer, List<Stress>> strips,
    List<Double> leans,
    List<List<Stress>> fans,
    Stress perDepth) {
  public List<Stress> strip(int side) {
    return Objects.requireNonNull(strips.get(side));
  }
}
