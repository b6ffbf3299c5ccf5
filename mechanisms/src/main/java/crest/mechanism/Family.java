package crest.mechanism;

import java.util.Locale;

/** A kind of collapse mechanism. */
public enum Family {
  /** A core block that pushes one fan of blocks towards the slope. */
  ONE_FAN,
  /** A core block between a front and a rear fan. */
  TWO_FANS,
  /** A core block with a fan on each side; 3D only. */
  FOUR_FANS,
  /** One block that rotates on a log spiral; 2D only. */
  SPIRAL,
  /** One block that rotates on a horn with a plane-strain insert; 3D only. */
  HORN;

  /** Whether its block rotates; otherwise its blocks translate. */
  public boolean rotates() {
    return this == SPIRAL || this == HORN;
  }

  /** The name in files and on the command line, such as {@code one-fan}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
