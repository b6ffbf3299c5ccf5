package crest.solver.internal.bound;

import crest.solver.internal.cone.InteriorPoint;
import crest.solver.internal.cone.Iterate;
import crest.solver.internal.mesh.Medium;
import crest.solver.internal.terrain.Loading;
import java.util.List;
import java.util.function.Function;

/**
 * What the cone solver made of one bound's program. Nothing here is a bound until its field has
 * been checked.
 *
 * @param <F> the kind of field
 */
public final class Solved<F> {
  /** The most that one step changes ln F. */
  private static final double BOLDEST = 1;

  public final F field;
  public final Trial trial;
  public final InteriorPoint.Status status;

  final List<StressPoint> points;
  final Iterate solution;
  private final double primalError;

  private Solved(
      Assembly assembly, InteriorPoint.Side side, double tolerance, Function<Iterate, F> reader) {
    InteriorPoint.Result result = InteriorPoint.solve(assembly.program, side, tolerance);
    trial = assembly.trial;
    status = result.status();

    points = assembly.points;
    solution = result.point();
    primalError = result.primalError();
    field = reader.apply(solution);
  }

  /** The tolerance is the share of the bound that the solver may leave unused. */
  public static Solved<StressField> lower(Medium medium, Trial trial, double tolerance) {
    Assembly assembly = new Assembly(medium, trial);
    return new Solved<>(
        assembly, InteriorPoint.Side.PRIMAL, tolerance, new LowerProgram(assembly)::field);
  }

  public static Solved<VelocityField> upper(Medium medium, Trial trial, double tolerance) {
    Assembly assembly = new Assembly(medium, trial);
    return new Solved<>(
        assembly, InteriorPoint.Side.DUAL, tolerance, new UpperProgram(assembly)::field);
  }

  /** The loading that a stress field claims to carry. */
  public Loading loading() {
    return trial.at(solution.lambda());
  }

  /** Whether the solver ended far from any stress that balances the loads. */
  public boolean isInfeasible() {
    return !(primalError < 1e-3);
  }

  /** Whether it got far enough for {@link #estimate} to mean something. */
  public boolean isTelling() {
    return status != InteriorPoint.Status.STALLED
        || isInfeasible()
        || solution.gap() < Math.max(0.01, Math.abs(solution.lambda()) / 10);
  }

  /**
   * The best bound that this mesh has to give. For F it takes a step of Newton's method on λ = 0.
   */
  public double estimate() {
    if (trial.unknown() != Trial.Unknown.FACTOR) {
      return trial.unknown().in(loading());
    }
    double slope = points.stream().mapToDouble(point -> point.plasticPower(solution)).sum();
    double step =
        status == InteriorPoint.Status.DIVERGED || !(slope > 0)
            ? Math.signum(solution.lambda())
            : solution.lambda() / slope;
    step = isInfeasible() ? -BOLDEST : step;
    return trial.loading().factor() * Math.exp(Math.max(-BOLDEST, Math.min(BOLDEST, step)));
  }
}
