package crest.solver.internal.check;

import crest.mechanism.Vector2;
import crest.problem.Polyline;
import crest.problem.internal.Line;
import crest.solver.internal.mesh.Domain;
import crest.solver.internal.mesh.Medium;
import crest.solver.internal.mesh.Mesh;
import crest.solver.internal.mesh.Spot;
import crest.solver.internal.terrain.Terrain;
import java.util.Locale;
import java.util.stream.DoubleStream;

/**
 * Checks that a mesh fills its domain exactly, and that each triangle holds the terrain's own soil
 * and water.
 */
public final class MeshCheck {
  private final Medium medium;
  private final Mesh mesh;
  private final Domain domain;
  private final Terrain terrain;
  private final double near;

  private MeshCheck(Medium medium) {
    this.medium = medium;
    mesh = medium.mesh;
    domain = mesh.domain;
    terrain = medium.terrain;
    near = 10 * domain.tolerance();
  }

  public static void run(Medium medium) throws Flaw {
    new MeshCheck(medium).run();
  }

  private void run() throws Flaw {
    requireThickLayers();
    double area = 0;
    double underFooting = 0;
    for (int corner = 0; corner < mesh.corners(); corner++) {
      area += mesh.area(corner / 3) / 3;
      underFooting += mesh.beyond(corner) == Mesh.Beyond.FOOTING ? mesh.length(corner) : 0;
      if (!(mesh.area(corner / 3) > 0)) {
        throw new Flaw("a triangle has no area", mesh.point(corner));
      }
      requireTrueSoil(new Spot(corner, 0.9, 0.05, 0.05));
      requireOnBorder(corner);
    }
    if (!(Math.abs(area - soilArea()) <= near * (domain.right() - domain.left()) + 1e-10 * area)) {
      throw new Flaw("the triangles do not fill the ground");
    }
    if (Math.abs(underFooting - (terrain.frontX - terrain.rearX)) > near) {
      throw new Flaw("the triangles do not meet the footing's whole width");
    }
  }

  /**
   * A buried seam that is thinner than the tolerance would vanish from the mesh, and its weakness
   * with it.
   */
  private void requireThickLayers() throws Flaw {
    Vector2 origin = terrain.asGiven(new Vector2(0, 0));
    double[] stops =
        DoubleStream.concat(domain.stops(), DoubleStream.of(domain.left(), domain.right()))
            .sorted()
            .toArray();
    for (int i = 1; i < stops.length; i++) {
      double x = (stops[i - 1] + stops[i]) / 2;
      double top = terrain.surface.at(x);
      for (int layer = 0; layer <= terrain.tops.size(); layer++) {
        double next = layer < terrain.tops.size() ? terrain.tops.get(layer).at(x) : domain.bottom();
        double bottom = Math.max(domain.bottom(), Math.min(top, next));
        double rounding =
            1e-14 * (Math.abs(origin.x()) + Math.abs(origin.z()) + Math.abs(top) + domain.detail());
        boolean counts =
            top < terrain.surface.at(x) - near && stops[i] - stops[i - 1] > 1e-3 * domain.detail();
        if (counts && top - bottom > rounding && top - bottom < near) {
          throw new Flaw(
              String.format(Locale.ROOT, "layer %d is thinner than %.2g m", layer, near),
              new Vector2(x, top));
        }
        top = Math.min(top, bottom);
      }
    }
  }

  private void requireTrueSoil(Spot spot) throws Flaw {
    Vector2 at = spot.in(mesh);
    double pore = terrain.porePressure(at.x(), at.z());
    double weight = terrain.unitWeight(at.x(), at.z());
    if (terrain.layerAt(at.x(), at.z()) != medium.layer(spot.triangle())
        || weight != medium.unitWeight(spot.triangle())
        || Math.abs(pore - medium.porePressure(spot)) > 1e-10 * pore + near * weight) {
      throw new Flaw("a triangle spans a change of soil or water", at);
    }
  }

  private void requireOnBorder(int side) throws Flaw {
    Vector2 at = mesh.along(side, 0.5);
    double distance =
        switch (mesh.beyond(side)) {
          case SOIL -> 0;
          case FLANK -> Math.min(at.x() - domain.left(), domain.right() - at.x());
          case FIRM_BASE, DEPTH -> at.z() - domain.bottom();
          case AIR, FOOTING -> {
            double left = terrain.surface.before(at.x() - near);
            double right = terrain.surface.at(at.x() + near);
            yield Math.max(
                0, Math.max(at.z() - Math.max(left, right), Math.min(left, right) - at.z()));
          }
        };
    if (Math.abs(distance) > near) {
      throw new Flaw("the mesh ends inside the ground", at);
    }
  }

  private double soilArea() {
    Line surface = terrain.surface;
    DoubleStream bends =
        DoubleStream.concat(
            Domain.bends(surface), surface.crossings(new Line(Polyline.level(domain.bottom()))));
    double[] stops =
        DoubleStream.concat(bends, DoubleStream.of(domain.left(), domain.right()))
            .sorted()
            .toArray();
    double area = 0;
    for (int i = 1; i < stops.length; i++) {
      area +=
          (stops[i] - stops[i - 1])
              * Math.max(0, surface.at((stops[i] + stops[i - 1]) / 2) - domain.bottom());
    }
    return area;
  }
}
