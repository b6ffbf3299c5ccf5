package crest.problem;

import java.util.ArrayList;
import java.util.List;

/**
 * A line across the section, from left to right. It may step vertically, and runs on level beyond
 * both ends. The record that holds it checks it.
 */
public record Polyline(List<Point> points) {
  /** In m. */
  public record Point(double x, double z) {}

  public Polyline {
    points = List.copyOf(points);
  }

  /** From x, z, x, z and so on. */
  public static Polyline through(double... coordinates) {
    if (coordinates.length % 2 != 0) {
      throw new InvalidInputException(
          "coordinates",
          "has " + coordinates.length + " numbers; it needs an x and a z for each point");
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      points.add(new Point(coordinates[i], coordinates[i + 1]));
    }
    return new Polyline(points);
  }

  /** A line of one point, which is level everywhere. */
  public static Polyline level(double z) {
    return through(0, z);
  }
}
