package crest.solver.internal.check;

import crest.mechanism.Vector2;
import java.util.Locale;

/** Why a mesh or a field proves nothing. */
public final class Flaw extends Exception {
  private static final long serialVersionUID = 1;

  Flaw(String what) {
    super(what);
  }

  /** The place is in the terrain's frame. */
  Flaw(String what, Vector2 where) {
    this(
        String.format(
            Locale.ROOT, "%s at (%.6g, %.6g) from the crest", what, where.x(), where.z()));
  }
}
