package crest.benchmarks;

import static crest.problem.Angle.degrees;

import crest.problem.Ground;
import crest.problem.Layer;
import crest.problem.Polyline;
import crest.problem.Problem;
import crest.problem.Seismic;
import crest.problem.Soil;
import crest.studies.CaseFile;
import java.util.List;

/**
 * A published slope that blocks cannot model, with the range of F that slice methods give for it.
 */
record LayeredSlope(String name, Problem problem, double least, double most) {
  static List<LayeredSlope> all() {
    Problem acads = example("layered-slope");
    Ground clays =
        Ground.UNLIMITED
            .withSurface(Polyline.through(0, 13.5, 20, 13.5, 38, 7.5, 60, 7.5))
            .withFirmDepth(7.5)
            .withLayers(
                List.of(
                    new Layer(Polyline.level(9), clay(20)),
                    new Layer(Polyline.level(4.5), clay(150))));
    return List.of(
        new LayeredSlope("ACADS 1(c): three layers", acads, 1.375, 1.39),
        new LayeredSlope(
            "ACADS 1(d): the same with k_h 0.15", acads.withSeismic(new Seismic(0.15)), 0.99, 1),
        new LayeredSlope(
            "Arai and Tagyo 3: a piezometric line", example("wet-slope"), 1.118, 1.138),
        new LayeredSlope("Low 1989: three clays", Problem.of(clay(30), clays), 1.44, 1.44));
  }

  double middle() {
    return (least + most) / 2;
  }

  private static Soil clay(double cohesion) {
    return new Soil(cohesion, degrees(0), 18);
  }

  private static Problem example(String name) {
    return CaseFile.read(ReferenceTables.ROOT.resolve("data/examples/" + name + ".yaml")).problem();
  }
}
