package crest.studies.internal.chart;

import crest.studies.internal.draw.Sheet;
import java.util.List;
import java.util.Map;

/**
 * One chart, in the data's own units.
 *
 * @param name its files' name, without the extension
 * @param title the user's own text, or empty
 * @param conditions what is the same for every curve, each as markup
 * @param bands the brackets on the curves' quantities
 * @param limits lines that the curves cannot pass, such as the bare slope's factor
 * @param overlay the user's digitised points
 */
public record Chart(
    String name,
    String title,
    List<String> conditions,
    Axis x,
    Axis y,
    List<Curve> curves,
    List<Band> bands,
    List<Curve> limits,
    List<Ray> rays,
    List<Sample> overlay) {

  /** An axis: the name of what it shows, and that as markup. */
  record Axis(String quantity, String label, boolean logarithmic) {}

  /** A point of the data. */
  record Sample(double x, double y) {}

  /** Why a curve goes no further. */
  enum End {
    LAST_CASE("Last case"),
    SLOPE_FAILS("The bare slope fails"),
    SLOPE_FAILS_NEXT("The bare slope fails before the next case");

    final String meaning;

    End(String meaning) {
      this.meaning = meaning;
    }
  }

  /**
   * One quantity along x.
   *
   * @param label markup for the legend; the paper's curve and the best share it
   * @param style picks the colour and the marker, the same on every chart of a set
   * @param selection the value of each other axis that it depends on
   * @param pieces unbroken stretches in the order of x; a case without a value leaves a gap
   */
  record Curve(
      String quantity,
      String label,
      int style,
      Map<String, String> selection,
      List<List<Sample>> pieces,
      End end) {
    /** "paper", "best", or empty if the study does not say. */
    String mechanisms() {
      return selection.getOrDefault(StudyData.MECHANISMS, "");
    }

    boolean isPaper() {
      return mechanisms().equals("paper");
    }

    List<Sample> samples() {
      return pieces.stream().flatMap(List::stream).toList();
    }

    Sample last() {
      List<Sample> piece = pieces.get(pieces.size() - 1);
      return piece.get(piece.size() - 1);
    }
  }

  public Sheet draw() {
    return new Plot(this).draw();
  }

  Chart withOverlay(List<Sample> points) {
    return new Chart(name, title, conditions, x, y, curves, bands, limits, rays, points);
  }
}
