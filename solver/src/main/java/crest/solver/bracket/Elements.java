package crest.solver.bracket;

import crest.mechanism.Vector2;
import crest.solver.internal.check.FlowCheck;
import crest.solver.internal.mesh.Medium;
import crest.solver.internal.mesh.Spot;
import crest.solver.internal.terrain.Stress;
import java.util.ArrayList;
import java.util.List;

/** Turns a round's fields back into the problem's coordinates. */
final class Elements {
  private Elements() {}

  static List<Element> of(Round round, FlowCheck flow) {
    Medium medium = round.medium();
    int sense = medium.terrain.sense();
    List<Vector2> velocities = round.upper().solved().field.corners();
    double fastest =
        velocities.stream().mapToDouble(v -> Math.hypot(v.x(), v.z())).max().orElseThrow();
    boolean stressed = round.lower().bound() > Double.NEGATIVE_INFINITY;
    List<Element> elements = new ArrayList<>();
    for (int t = 0; t < medium.mesh.triangles(); t++) {
      // A mirror image turns the other way round.
      List<Integer> corners = List.of(3 * t + 1 - sense, 3 * t + 1, 3 * t + 1 + sense);
      double scale = 1 / (fastest * medium.mesh.area(t));
      elements.add(
          new Element(
              corners.stream()
                  .map(corner -> medium.terrain.asGiven(medium.mesh.point(corner)))
                  .toList(),
              medium.layer(t),
              scale * flow.dissipation(t),
              scale * flow.shearing(t),
              corners.stream()
                  .map(velocities::get)
                  .map(v -> new Vector2(sense * v.x() / fastest, v.z() / fastest))
                  .toList(),
              corners.stream()
                  .filter(corner -> stressed)
                  .map(corner -> stress(round, corner))
                  .toList()));
    }
    return elements;
  }

  private static Element.Stress stress(Round round, int corner) {
    Stress effective =
        round
            .lower()
            .solved()
            .field
            .corners()
            .get(corner)
            .effective(round.medium().porePressure(Spot.atCorner(corner)));
    return new Element.Stress(
        effective.xx(), effective.zz(), round.medium().terrain.sense() * effective.xz());
  }
}
