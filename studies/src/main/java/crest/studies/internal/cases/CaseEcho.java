package crest.studies.internal.cases;

import crest.problem.Layer;
import crest.problem.Polyline;
import crest.problem.Problem;
import crest.problem.Water;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A case as it was understood, in maps and lists that read back as the same case. */
public final class CaseEcho {
  private CaseEcho() {}

  public static Map<String, Object> of(Case understood) {
    Map<String, Object> sections = new LinkedHashMap<>();
    for (String section : CaseKey.sections()) {
      Map<String, Object> values = new LinkedHashMap<>();
      for (CaseKey key : CaseKey.in(section)) {
        key.wordIn(understood).ifPresent(word -> values.put(key.leaf(), word));
        key.valueIn(understood).ifPresent(value -> values.put(key.leaf(), value));
      }
      for (LineKey key : LineKey.in(section)) {
        lines(key, understood.problem()).ifPresent(value -> values.put(key.leaf(), value));
      }
      if (!values.isEmpty()) {
        sections.put(section, values);
      }
    }
    return sections;
  }

  private static Optional<Object> lines(LineKey key, Problem problem) {
    List<Layer> layers = problem.ground().layers();
    return switch (key) {
      case SURFACE -> problem.ground().surface().map(CaseEcho::points);
      case LAYERS ->
          layers.isEmpty()
              ? Optional.empty()
              : Optional.of(layers.stream().map(CaseEcho::layer).toList());
      case WATER_LINE ->
          problem.water().orElse(null) instanceof Water.Piezometric water
              ? Optional.of(points(water.line()))
              : Optional.empty();
    };
  }

  private static Map<String, Object> layer(Layer layer) {
    Map<String, Object> values = new LinkedHashMap<>();
    double z = layer.top().points().get(0).z();
    values.put(LineEntries.TOP, layer.top().equals(Polyline.level(z)) ? z : points(layer.top()));
    for (CaseKey key : CaseKey.in("soil")) {
      key.valueIn(layer.soil()).ifPresent(value -> values.put(key.leaf(), value));
    }
    return values;
  }

  private static Object points(Polyline line) {
    return line.points().stream().map(point -> List.of(point.x(), point.z())).toList();
  }
}
