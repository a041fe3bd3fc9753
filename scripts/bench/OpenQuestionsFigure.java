import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.report.chart.Figure;
import org.circpower.jobs.report.chart.Panel;
import org.circpower.jobs.report.chart.Pen;
import org.circpower.jobs.report.chart.Point;

/** Draws the figure of docs/reference/open-questions.md from the directories of its two studies. */
public final class OpenQuestionsFigure {
  private static final List<String> TESTS = List.of("uniform_scores", "r4", "r1");

  public static void main(String[] args) throws IOException {
    List<Figure.LegendKey> legend =
        TESTS.stream()
            .map(test -> new Figure.LegendKey(Symbols.of(test), Pen.series(TESTS.indexOf(test))))
            .toList();
    Panel skewed =
        panel(
            "Skewed margins, n = 50",
            Axis.linear(Text.of("Skew of the first margin"), -1, 1),
            rows(args[0], Map.of("kappa1", 0.5, "skew2", 0.0, "kappa12", 0.75)),
            "skew1");
    Panel concentrated =
        panel(
            "Concentrated margins, n = 100",
            Axis.linear(Text.of(Symbols.of("kappa"), " of both margins"), 0, 10),
            rows(args[1], Map.of("n", 100.0)),
            "kappa1");
    System.out.println(new Figure(Text.EMPTY, legend, List.of(skewed, concentrated)).svg());
  }

  private static Panel panel(String title, Axis axis, List<Map<String, String>> rows, String column) {
    Panel panel = new Panel(Panel.Shape.SQUARE, Text.of(title), axis, Axis.linear(Text.of("Power"), 0, 1));
    for (String test : TESTS) {
      List<Point> points =
          rows.stream()
              .filter(row -> row.get("test").equals(test) && row.get("calibration").equals("empirical"))
              .map(row -> new Point(number(row, column), number(row, "power")))
              .sorted(Comparator.comparingDouble(Point::x))
              .toList();
      panel.line(points, Pen.series(TESTS.indexOf(test)));
    }
    return panel;
  }

  /** Those of the power table that have these values. */
  private static List<Map<String, String>> rows(String directory, Map<String, Double> values)
      throws IOException {
    List<String> lines = Files.readAllLines(Path.of(directory, "power.csv"));
    String[] header = lines.get(0).split(",");
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] fields = line.split(",", -1);
      Map<String, String> row = new HashMap<>();
      for (int i = 0; i < header.length; i++) {
        row.put(header[i], fields[i]);
      }
      if (values.keySet().stream().allMatch(name -> number(row, name) == values.get(name))) {
        rows.add(row);
      }
    }
    return rows;
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
