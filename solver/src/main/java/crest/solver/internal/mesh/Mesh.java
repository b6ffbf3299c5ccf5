package crest.solver.internal.mesh;

import crest.mechanism.Vector2;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Triangles on a domain. Corner 3t + k is the k-th of triangle t, counter-clockwise, and side 3t +
 * k runs from that corner to the next.
 */
public final class Mesh {
  /** What lies beyond a side. */
  public enum Beyond {
    SOIL,
    AIR,
    FOOTING,
    FIRM_BASE,
    /** The unmeshed ground to the left or the right. */
    FLANK,
    /** The unmeshed ground below. */
    DEPTH
  }

  public final Domain domain;
  private final List<Vector2> points;
  private final int[] vertices;
  private final int[] twins;
  private final boolean[] hubs;
  private final Beyond[] beyond;

  Mesh(Domain domain, Triangulation triangles) {
    this.domain = domain;
    points = List.copyOf(triangles.points);
    List<Edge> sides = new ArrayList<>();
    for (Edge edge : triangles.oneEdgeEach()) {
      sides.addAll(triangles.sides(edge));
    }
    Map<Edge, Integer> indices = new HashMap<>();
    sides.forEach(side -> indices.put(side, indices.size()));
    vertices = sides.stream().mapToInt(Edge::from).toArray();
    twins = sides.stream().mapToInt(side -> indices.getOrDefault(side.reversed(), -1)).toArray();
    hubs = new boolean[points.size()];
    triangles.hubs.forEach(hub -> hubs[hub] = true);
    beyond = new Beyond[twins.length];
    for (int side = 0; side < twins.length; side++) {
      beyond[side] = twins[side] >= 0 ? Beyond.SOIL : classify(side);
    }
  }

  private Beyond classify(int side) {
    Vector2 middle = along(side, 0.5);
    Vector2 normal = normal(side);
    double near = 4 * domain.tolerance();
    if (middle.x() < domain.left() + near || middle.x() > domain.right() - near) {
      return Beyond.FLANK;
    }
    if (normal.z() < -0.5) {
      return domain.terrain().hasFirmBase() ? Beyond.FIRM_BASE : Beyond.DEPTH;
    }
    boolean loaded = middle.x() > domain.terrain().rearX && middle.x() < domain.terrain().frontX;
    return loaded && normal.z() > 0.5 ? Beyond.FOOTING : Beyond.AIR;
  }

  public int triangles() {
    return vertices.length / 3;
  }

  /** The number of corners, which is that of the sides. */
  public int corners() {
    return vertices.length;
  }

  /** The next corner or side of the same triangle. */
  public static int next(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  public static int previous(int corner) {
    return next(next(corner));
  }

  public Vector2 point(int corner) {
    return points.get(vertices[corner]);
  }

  /** The neighbour's side that runs the other way, or −1 on the boundary. */
  public int twin(int side) {
    return twins[side];
  }

  public Beyond beyond(int side) {
    return beyond[side];
  }

  public boolean isHub(int corner) {
    return hubs[vertices[corner]];
  }

  Edge edge(int side) {
    return new Edge(vertices[side], vertices[next(side)]);
  }

  public Vector2 along(int side, double share) {
    Vector2 from = point(side);
    Vector2 to = point(next(side));
    return new Vector2(
        from.x() + share * (to.x() - from.x()), from.z() + share * (to.z() - from.z()));
  }

  public double length(int side) {
    return Math.hypot(
        point(next(side)).x() - point(side).x(), point(next(side)).z() - point(side).z());
  }

  /** The outward unit normal. */
  public Vector2 normal(int side) {
    Vector2 from = point(side);
    Vector2 to = point(next(side));
    return new Vector2((to.z() - from.z()) / length(side), (from.x() - to.x()) / length(side));
  }

  public double area(int triangle) {
    Vector2 a = point(3 * triangle);
    Vector2 b = point(3 * triangle + 1);
    Vector2 c = point(3 * triangle + 2);
    return ((b.x() - a.x()) * (c.z() - a.z()) - (b.z() - a.z()) * (c.x() - a.x())) / 2;
  }
}
