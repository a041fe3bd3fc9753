package org.circpower.jobs.terminal;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.circpower.internal.scheduling.KeptReplicates;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.ModelStudies;
import org.circpower.internal.study.Populations;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.study.TestSettings;
import org.circpower.internal.text.Formats;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.tables.CorrelationTable;
import org.circpower.jobs.tables.Table;

/** Says what a study asks for and roughly what it will cost. */
public final class StudyPlan {
  private static final int MOST_VALUES_SHOWN = 10;

  /** Fewer null replicates than this beyond a critical value leave it very uncertain. */
  private static final int FEW_IN_THE_TAIL = 10;

  /**
   * What a cell takes for each component, however few its replicates: set-up, checkpoints, rows.
   */
  private static final double CELL_NANOS = 40e3;

  private StudyPlan() {}

  public static void print(ModelStudies studies, PrintWriter out) {
    StudyDefinition study = studies.first();
    out.println("Study " + study.name() + " is valid.");
    List<List<String>> rows = new ArrayList<>();
    studies.all().forEach(one -> rows.addAll(grid(one)));
    rows.addAll(design(study));
    rows.addAll(work(studies));
    Terminal.print(Table.ofWords(rows), out);
    CorrelationTable.of(StudyMetadata.of(studies))
        .ifPresent(
            table -> {
              out.println();
              Terminal.paragraph(table.caption(), out);
              Terminal.print(table, out);
            });
    for (StudyDefinition one : studies.all()) {
      Populations.warnings(one)
          .forEach(warning -> Terminal.paragraph("Warning: " + studies.about(one, warning), out));
    }
    double smallest = study.alphas().stream().min(Double::compare).orElseThrow();
    if (!study.nullCells().isEmpty() && smallest * study.nullReplicates() < FEW_IN_THE_TAIL) {
      String needed = Formats.count((long) Math.ceil(FEW_IN_THE_TAIL / smallest));
      out.println(
          "Warning: alpha = " + smallest + " needs null_replicates of " + needed + " or more.");
    }
  }

  private static List<List<String>> grid(StudyDefinition study) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("model", study.model().id()));
    for (Parameter parameter : study.columns()) {
      Stream<Double> all = study.cells().stream().map(parameter::valueIn);
      rows.add(List.of(parameter.name(), values(all, value -> shown(parameter, value))));
    }
    rows.add(
        List.of(
            "n", values(study.cells().stream().map(cell -> (double) cell.n()), Formats::typed)));
    return rows;
  }

  private static List<List<String>> design(StudyDefinition study) {
    List<List<String>> rows = new ArrayList<>();
    if (!study.tests().isEmpty()) {
      rows.add(List.of("tests", ids(study.tests())));
      rows.add(List.of("alpha", values(study.alphas().stream(), Formats::typed)));
      rows.addAll(settings(study));
    }
    if (!study.estimators().isEmpty()) {
      rows.add(List.of("estimators", ids(study.estimators())));
    }
    rows.add(List.of("seed", Long.toString(study.seed())));
    study.precision().ifPresent(target -> rows.add(List.of("precision", Formats.typed(target))));
    return rows;
  }

  private static List<List<String>> settings(StudyDefinition study) {
    TestSettings settings = study.settings();
    List<List<String>> rows = new ArrayList<>();
    Stream<String> calibrations =
        study.tests().stream()
            .flatMap(test -> settings.calibrationsOf(test, study.cells().get(0)).stream())
            .distinct()
            .sorted()
            .map(Calibration::toString);
    rows.add(List.of("calibrations", calibrations.collect(joining(", "))));
    if (settings.permutes()) {
      rows.add(
          List.of(
              "permutations",
              "at most " + Formats.count(settings.permutations()) + " for each replicate"));
    }
    settings.reference().ifPresent(test -> rows.add(List.of("compare", test.id())));
    return rows;
  }

  private static List<List<String>> work(ModelStudies studies) {
    StudyDefinition study = studies.first();
    long nullCells = studies.all().stream().mapToLong(one -> one.nullCells().size()).sum();
    String bound = study.precision().isPresent() ? "at most " : "";
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("cells", Formats.count(studies.cells())));
    rows.add(List.of("replicates", bound + total(studies.cells(), study.replicates())));
    if (nullCells > 0) {
      rows.add(List.of("null cells", Formats.count(nullCells)));
      rows.add(List.of("null replicates", bound + total(nullCells, study.nullReplicates())));
    }

    if (study.settings().keep() > 0) {
      rows.add(
          List.of(
              "replicate rows stored",
              bound
                  + Formats.count(
                      studies.all().stream().mapToLong(KeptReplicates::rowCount).sum())));
    }
    double settingUp = CELL_NANOS * (studies.cells() + nullCells) * study.components().size();
    double nanos =
        settingUp + studies.cost() + studies.all().stream().mapToDouble(KeptReplicates::cost).sum();
    String timeBound = study.settings().permutes() ? "at most " : bound;
    rows.add(
        List.of("estimated CPU time", timeBound + Formats.duration(nanos / 1e9) + " on one core"));
    return rows;
  }

  private static String total(long cells, long each) {
    return Formats.count(cells * each) + " (" + Formats.count(each) + " for each cell)";
  }

  private static String ids(List<? extends Component> components) {
    return components.stream().map(Component::id).collect(joining(", "));
  }

  private static String shown(Parameter parameter, double value) {
    return parameter.isAngle() || parameter.isWord()
        ? parameter.format(value).toString()
        : Formats.typed(value);
  }

  private static String values(Stream<Double> all, Function<Double, String> format) {
    List<Double> values = all.distinct().sorted().toList();
    if (values.size() <= MOST_VALUES_SHOWN) {
      return values.stream().map(format).collect(joining(", "));
    }
    String range =
        format.apply(values.get(0)) + " to " + format.apply(values.get(values.size() - 1));
    return Formats.count(values.size()) + " values from " + range;
  }
}
