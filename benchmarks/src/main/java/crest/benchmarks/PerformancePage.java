package crest.benchmarks;

import crest.benchmarks.Measurements.Series;
import crest.benchmarks.Measurements.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The text of docs/performance.md. Every figure and verdict comes from the measurements. */
final class PerformancePage {
  private static final List<String> SPACES = List.of("2d", "3d");

  /** Ten times the size counts as linear up to this many times the time. */
  private static final double LINEAR = 12;

  private static final double FLAT = 1.5;

  private final Page page = new Page();
  private final Measurements run;

  private PerformancePage(Measurements run) {
    this.run = run;
  }

  static Page of(Measurements run) {
    PerformancePage writer = new PerformancePage(run);
    writer.page.paragraph(
        """
        # Performance

        `benchmarks/run performance` measures everything here in one JMH run of about seven minutes, and rewrites this page.
        It needs an idle machine. `--smoke` only tries each benchmark, and saves nothing. The cases are the %s of
        `data/reference/footing-targets.csv`, and work is on one warm thread unless a row says otherwise.

        Measured on: %s.
        """
            .formatted(Turn.CASES, Machine.description()));
    writer.addEvaluations();
    writer.addSolves();
    writer.addOtherTargets();
    writer.addMethod();
    writer.addCases();
    return writer.page;
  }

  private void addEvaluations() {
    page.paragraph("## One evaluation")
        .table(
            "One fan",
            "Crest",
            "Baseline",
            "Times faster",
            "Target: 10",
            "Crest allocates",
            "Target: nothing",
            "Baseline allocates");
    for (String size : List.of("16x0", "8x8")) {
      Series ours = run.get("EvaluationBenchmark.kernel " + size);
      Series plain = run.get("EvaluationBenchmark.plain " + size);
      double ratio = plain.seconds().median() / ours.seconds().median();
      // No object is smaller than 16 bytes; what remains is JMH's own, spread over the calls.
      boolean nothing = ours.bytes().median() < 1;
      page.row(
          size.equals("8x8") ? "3D, 8 blocks × 8 facets" : "2D, 16 blocks",
          time(ours.seconds().median()),
          time(plain.seconds().median()),
          Page.figure(ratio, 3),
          verdict(ratio >= 10),
          nothing ? "under 1 B" : bytes(ours.bytes().median()),
          verdict(nothing),
          bytes(plain.bytes().median()));
    }
  }

  private void addSolves() {
    page.paragraph("## One solve\n\nMeans over the cases, with all families.")
        .table("Work", "Time", "Evaluations", "Allocated");
    addWork("F_slope", "SolveBenchmark.slopeFactor", 1);
    for (String space : SPACES) {
      String in = " in " + upper(space);
      addWork("q_u" + in, "SolveBenchmark.capacity" + space, 1);
      addWork("q_u" + in + ", baseline", "BaselineBenchmark.capacity " + space, 1);
      addWork("q_u and F2" + in + ", for F1 = 3", "SolveBenchmark.safety" + space, 1);
      addWork("A point along a curve" + in, "CurveBenchmark.along" + space, CurveBenchmark.POINTS);
      addWork(
          "Such a point, solved cold", "CurveBenchmark.cold" + space, CurveBenchmark.COLD_POINTS);
    }
    page.table(
        "q_u",
        "Times faster, all cases together",
        "Target",
        "Verdict",
        "In the median case",
        "Baseline's cap",
        "Cases not reached");
    for (String space : SPACES) {
      Values ours = run.get("SolveBenchmark.capacity" + space).seconds().byCase();
      Series plain = run.get("BaselineBenchmark.capacity " + space);
      double ratio = plain.seconds().mean() / ours.mean();
      long capped = Arrays.stream(plain.secondary("capped").all()).filter(one -> one > 0).count();
      boolean plane = space.equals("2d");
      int target = plane ? 100 : 30;
      String atLeast = capped > 0 ? "≥ " : "";
      page.row(
          upper(space),
          atLeast + Page.figure(ratio, 3),
          String.valueOf(target),
          speedUpVerdict(ratio, target, capped > 0),
          atLeast + Page.figure(plain.seconds().over(ours).median(), 3),
          count(plane ? BaselineBenchmark.PLANE_CAP : BaselineBenchmark.SPATIAL_CAP),
          capped + " of " + ours.all().length);
    }
  }

  /** A lower limit below the target does not tell what the baseline would need without its cap. */
  static String speedUpVerdict(double ratio, double target, boolean lowerLimit) {
    return verdict(ratio >= target) + (lowerLimit && ratio < target ? " at this cap" : "");
  }

  private void addWork(String work, String name, int points) {
    Series series = run.get(name);
    page.row(
        work,
        time(series.seconds().perCase() / points),
        count(series.secondary("evaluations").perCase() / points),
        bytes(series.bytes().perCase() / points));
  }

  private void addOtherTargets() {
    page.paragraph("## Loops, scaling and whole processes")
        .table("Measure", "From", "Value", "Target", "Verdict");
    for (String space : SPACES) {
      double solve = perCase("SolveBenchmark.capacity" + space);
      addRatio(
          "The F1 → F2 loop over a q_u solve, " + upper(space),
          perCase("SolveBenchmark.safety" + space) - solve,
          solve - perCase("SolveBenchmark.slopeFactor"),
          3);
      addRatio(
          "A point along a curve over a cold solve, " + upper(space),
          perCase("CurveBenchmark.along" + space) / CurveBenchmark.POINTS,
          perCase("CurveBenchmark.cold" + space) / CurveBenchmark.COLD_POINTS,
          1.0 / 3);
    }
    addScaling("160 blocks over 16, 2D", "160x0", "16x0");
    addScaling("80 blocks over 8, 3D", "80x8", "8x8");
    addScaling("80 facets over 8", "8x80", "8x8");
    addStudies();
    addProcess("`crest solve` on the worked example", "ProcessBenchmark.solve", 1.5);
    addProcess("`crest study`, 1,000 2D chart points, all cores", "ProcessBenchmark.chart", 5);
  }

  private void addStudies() {
    double one = median("StudyBenchmark.oneThread");
    double two = median("StudyBenchmark.twoThreads");
    page.row(
        "A study of " + StudyBenchmark.CASES + " 2D cases, one thread's time over two threads'",
        time(one) + " / " + time(two),
        Page.figure(one / two, 3),
        "≥ 1.8",
        verdict(one / two >= 1.8));
    addRatio("Ten times the cases: time", median("StudyBenchmark.tenfold"), two, LINEAR);
    double usual = run.get("StudyBenchmark.heap").secondary("heapBytes").median();
    double tenfold = run.get("StudyBenchmark.tenfoldHeap").secondary("heapBytes").median();
    addAtMost(
        "Ten times the cases: live heap",
        bytes(tenfold) + " / " + bytes(usual),
        tenfold / usual,
        FLAT);
  }

  private void addScaling(String sizes, String large, String usual) {
    String kernel = "EvaluationBenchmark.kernel ";
    addRatio("One evaluation, " + sizes, median(kernel + large), median(kernel + usual), LINEAR);
  }

  private void addRatio(String measure, double seconds, double otherSeconds, double most) {
    addAtMost(measure, time(seconds) + " / " + time(otherSeconds), seconds / otherSeconds, most);
  }

  private void addAtMost(String measure, String from, double value, double most) {
    page.row(
        measure, from, Page.figure(value, 3), "≤ " + Page.figure(most, 2), verdict(value <= most));
  }

  private void addProcess(String command, String name, double most) {
    if (run.has(name)) {
      double seconds = median(name);
      page.row(
          command, "", time(seconds), "≤ " + Page.figure(most, 2) + " s", verdict(seconds <= most));
    }
  }

  private void addMethod() {
    page.paragraph(
        """
        ## The baseline

        It is ordinary Java, in `crest.benchmarks.baseline`. It cuts each block from a box by its half-spaces and by the ground,
        as a general polygon or polyhedron, and sums volumes and face areas. A test holds it to the kernels within 1e-9.

        Its search is Commons Math's `SimplexOptimizer`. It descends from a cold start for each way of failing, and restarts
        each family's best. It then doubles the blocks of the families within 25 % of the lead for as long as that gains, and
        starts afresh. It stops as soon as it is within 0.5 % of Crest's bound. A case that meets the cap on evaluations first
        is **not reached**: its time is a lower limit, and so is every ratio marked ≥.

        - **In the baseline's favour.** It is told when to stop, even before it has tried every family. It finds no F_slope and verifies
          nothing; Crest's times for q_u include both. It borrows Crest's variables, starts, block splitting, simplex
          coefficients and 3D symmetry, and the spiral's and horn's kernels.
        - **Against it.** Crest's code lays out its half-spaces. In 3D that includes the kernel's own sums, which add at most 1 to
          the ratio for one evaluation.

        ## Method

        | Work | How it is timed |
        |---|---|
        | All | One fork each, so a verdict within about a half of its target may change from run to run. Allocation is from JMH's GC profiler |
        | Evaluations | The median of five spells of 0.2 s, after 3 s of warm-up, or 8 s for the baseline. Two random mechanisms for each case take turns, so the kernel can reuse nothing. Within a search it can, and is faster |
        | Solves | One shot for each case after 5 or 6 s of warm-up; a case's time is the median of 5 passes in 2D, and of 1 or 2 in 3D. Evaluations for q_u leave out F_slope's, and count an exact gradient as two |
        | Baseline | One pass after 5 s of warm-up |
        | F1 → F2 | What a demand adds to a solve, over that solve less its F_slope |
        | Curves | `Crest.solveAlong` on 25 points from φ = 50°, or at most 100 times the strength at which the slope fails, down to that strength, against cold solves of every fifth point. One pass; in 3D, of every fourth case |
        | Studies | From reading the list to writing the tables, after 20 s of warm-up; until then the compiler takes much of the second core. Live heap is the most that a full collection leaves, tried every 0.1 s in a separate run |
        | Processes | Through the launcher, the median of three. The chart study draws its 10 charts too |
        """);
  }

  private void addCases() {
    page.paragraph(
            "## q_u case by case\n\nIn brackets is how far above Crest's bound the cap left the baseline.")
        .table(
            "Row",
            "2D: Crest",
            "Baseline",
            "Its evaluations",
            "3D: Crest",
            "Baseline",
            "Its evaluations");
    int cases = run.get("BaselineBenchmark.capacity 2d").iterations().size();
    for (int row = 0; row < cases; row++) {
      page.row(String.valueOf(row + 1), cells("2d", row), cells("3d", row));
    }
  }

  private String cells(String space, int row) {
    Series plain = run.get("BaselineBenchmark.capacity " + space);
    boolean capped = plain.secondary("capped").all()[row] > 0;
    return String.join(
        " | ",
        time(run.get("SolveBenchmark.capacity" + space).seconds().byCase().all()[row]),
        (capped ? "≥ " : "") + time(plain.seconds().all()[row]),
        capped
            ? "not reached (" + Page.excess(plain.secondary("boundRatio").all()[row]) + ")"
            : count(plain.secondary("evaluations").all()[row]));
  }

  private double perCase(String name) {
    return run.get(name).seconds().perCase();
  }

  private double median(String name) {
    return run.get(name).seconds().median();
  }

  private static String verdict(boolean met) {
    return met ? "met" : "**missed**";
  }

  private static String upper(String space) {
    return space.toUpperCase(Locale.ROOT);
  }

  private static String count(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  private static String time(double seconds) {
    return scaled(1e6 * seconds, "µs", "ms", "s");
  }

  private static String bytes(double value) {
    return scaled(value, "B", "kB", "MB", "GB");
  }

  /** Each unit is a thousand of the one before. */
  private static String scaled(double value, String... units) {
    int unit = 0;
    while (unit < units.length - 1 && Math.abs(value) >= Math.pow(1000, unit + 1)) {
      unit++;
    }
    return Page.figure(value / Math.pow(1000, unit), 3) + " " + units[unit];
  }
}
