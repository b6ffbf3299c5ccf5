package crest.studies.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crest.studies.InvalidFileException;
import crest.studies.internal.chart.Tables;
import crest.studies.internal.table.Origin;
import crest.studies.internal.table.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublisherTest {
  private static final String HEADER = "width,kh,status,q_u_2d,message\n";
  private static final String TWO_ROWS = HEADER + "2,0,ok,200,\n2,1,ok,100,";

  @TempDir Path folder = Path.of("");

  private static Results results(String title, String csv) {
    var origin = new Origin("s.yaml", "kind: grid", "{}", "1.0");
    return new Results(
        Tables.of(csv), origin, "grid", title, List.of("kh"), List.of(), 1, "crest x", List.of());
  }

  private String report() throws IOException {
    return Files.readString(folder.resolve("report.html"));
  }

  @Test
  void usersTextStaysTextInTheChartAndTheReport() throws Exception {
    String title = "<b>A</b> & \"{q}[u]\" \\ $1 پی";
    List<Path> files =
        new Publisher().publish(results(title + "\uFFFF", TWO_ROWS + "<i>x"), folder, 2, it -> {});
    assertThat(files)
        .extracting(file -> file.getFileName().toString())
        .containsExactly("q_u-by-kh.png", "q_u-by-kh.pdf", "q_u-by-kh.svg", "report.html");
    var svg =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(files.get(2).toFile());
    assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(title + "�");
    assertThat(report())
        .doesNotContain("<b>", "<i>")
        .contains("&lt;i&gt;x", "crest x", "were not available", "Crest report, format 1");
  }

  @Test
  void theFilesAreTheSameOnAnyNumberOfThreads() throws IOException {
    String charts = "charts: [{x: kh, y: q_u_2d}, {name: b, x: kh, y: q_u_2d/width}]";
    Publisher publisher =
        new Publisher().choosing(Files.writeString(folder.resolve("charts.yaml"), charts));
    List<Path> alone = publisher.publish(results("", TWO_ROWS), folder.resolve("1"), 1, it -> {});
    List<Path> shared = publisher.publish(results("", TWO_ROWS), folder.resolve("3"), 3, it -> {});
    assertThat(shared).hasSize(2 * 3 + 1).hasSameSizeAs(alone);
    for (int i = 0; i < alone.size(); i++) {
      assertThat(shared.get(i))
          .hasFileName(alone.get(i).getFileName().toString())
          .hasSameBinaryContentAs(alone.get(i));
    }
  }

  @Test
  void theReportOfALargeStudyStaysSmallAndSaysWhatItLeftOut() throws IOException {
    var csv = new StringBuilder(HEADER);
    for (int i = 1; i <= 20_000; i++) {
      csv.append("2,").append(i).append(",ok,").append(i).append(",note ").append(i).append('\n');
    }
    new Publisher().publish(results("", csv.toString()), folder, 2, it -> {});
    assertThat(report().length()).isLessThan(300_000);
    assertThat(report()).contains("first 500 of 20000 rows", "first 30 of 20000 messages");
  }

  @Test
  void theDeviationsKeepTheirFormat() throws IOException {
    Path points = Files.writeString(folder.resolve("p.csv"), "kh,q_u_2d\n0.5,120\n2,50\n");
    List<String> said = new ArrayList<>();
    new Publisher()
        .overlaying(points, said::add)
        .publish(results("", TWO_ROWS), folder, 2, it -> {});
    try (var sample = getClass().getResourceAsStream("/samples/deviations-format-1.csv")) {
      assertThat(folder.resolve("deviations.csv"))
          .hasBinaryContent(Objects.requireNonNull(sample).readAllBytes());
    }
    assertThat(said)
        .containsExactly("Deviation of q_u_2d at 1 point: mean +25.00%, largest +25.00%");
    assertThat(report()).contains("--overlay p.csv", "mean +25.00%");
  }

  @Test
  void aBadPointIsRefusedBeforeAnythingIsWritten() throws IOException {
    Path points = Files.writeString(folder.resolve("p.csv"), "kh,q_u_2d\n0.5,120 ft\n");
    Publisher publisher = new Publisher().overlaying(points, line -> {});
    assertThatThrownBy(() -> publisher.publish(results("", TWO_ROWS), folder, 2, it -> {}))
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContaining("line 2: q_u_2d is \"120 ft\"; \"ft\" is a unit of a length");
    assertThat(folder.resolve("report.html")).doesNotExist();
  }
}
