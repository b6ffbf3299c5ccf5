package crest.studies.internal.cases;

import crest.studies.internal.text.Dimension;
import crest.studies.internal.text.Key;
import crest.studies.internal.text.Keys;
import crest.studies.internal.text.Tree;
import crest.studies.internal.text.Typing;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The keys of a case that hold lines across the section. Unlike a {@link CaseKey}, none can be a
 * column or an axis.
 */
public enum LineKey {
  SURFACE("ground", "surface", Dimension.COORDINATES, "profile"),
  LAYERS("ground", "layers", Dimension.NONE, "strata"),
  WATER_LINE("water", "line", Dimension.COORDINATES, "piezometric_line phreatic_line");

  private final String section;
  private final String leaf;
  private final Dimension dimension;
  private final String aliases;

  LineKey(String section, String leaf, Dimension dimension, String aliases) {
    this.section = section;
    this.leaf = leaf;
    this.dimension = dimension;
    this.aliases = aliases;
  }

  static List<LineKey> in(String section) {
    return Arrays.stream(values()).filter(key -> key.section.equals(section)).toList();
  }

  /** The key that a name stands for outside its section, such as "surface" or "water_line". */
  public static Optional<LineKey> named(String typed) {
    String name = Keys.stem(typed);
    return Arrays.stream(values())
        .filter(key -> Typing.is(name, key.leaf) || Typing.is(name, key.path()))
        .findFirst();
  }

  /** The paths of those that a case or a grid gives, under any of their names. */
  public static List<String> givenIn(Tree.Mapping root) {
    return Arrays.stream(values())
        .filter(
            key ->
                root.peek(key.section).orElse(null) instanceof Tree.Mapping section
                    && section.entries().keySet().stream()
                        .anyMatch(name -> new Keys(List.of(key.key())).match(name).isPresent()))
        .map(LineKey::path)
        .toList();
  }

  /** The key within its section. */
  Key key() {
    return Key.of(leaf, dimension, aliases);
  }

  String section() {
    return section;
  }

  String leaf() {
    return leaf;
  }

  public String path() {
    return section + "." + leaf;
  }
}
