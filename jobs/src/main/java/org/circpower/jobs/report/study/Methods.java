package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.circpower.internal.scripts.ScriptLanguage;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Rounding;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.store.Manifest;
import org.circpower.jobs.store.ModelMetadata;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.tables.CorrelationTable;
import org.circpower.jobs.tables.Factors;
import org.circpower.jobs.tables.Labels;

/** The closing section: what a manuscript needs to say for the study to be repeated. */
public final class Methods {
  private static final int MOST_LISTED = 10;

  private Methods() {}

  public static void add(Document document, Manifest manifest, List<Chapter> chapters) {
    StudyMetadata study = manifest.study();
    document.section("Methods");
    Text how =
        Text.join(
            " ",
            List.of(replicates(study), rounding(study), calibrations(study), software(manifest)));
    if (study.hasSeveralModels()) {
      document.paragraph(
          Text.fill(
              "The study has %s, and samples were drawn from %s.",
              Words.count(study.cells(), "cell"), Words.count(study.models().size(), "model")));
      document.list(
          study.models().stream()
              .map(
                  model ->
                      Text.of(
                          definition(model, new Labels(study).model(model.model()), model.model()),
                          " It has ",
                          cells(model)))
              .toList());
      document.paragraph(how);
    } else {
      ModelMetadata only = study.models().get(0);
      document.paragraph(
          Text.fill(
              "Samples were drawn from the model %s: %s. The study has %s %s",
              only.model(), only.descriptions().getOrDefault(only.model(), ""), cells(only), how));
    }
    chapters.stream().map(Chapter::methods).distinct().forEach(document::paragraph);
    document.list(
        study.models().stream()
            .flatMap(model -> definitions(study.only(model), model))
            .distinct()
            .toList());
    CorrelationTable.of(study).ifPresent(table -> document.table("correlations", table));
  }

  private static Text cells(ModelMetadata model) {
    List<Parameter> factors = new ArrayList<>(model.columns());
    factors.add(Factors.SIZE);
    List<Text> settings = new ArrayList<>();
    for (Parameter factor : factors) {
      settings.add(values(factor, model.grid().getOrDefault(factor.name(), List.of())));
    }
    return Text.of(
        Words.count(model.cells(), "cell"),
        model.cells() == 1
            ? ", the combination of the values "
            : ", each a combination of the values ",
        Text.join("; ", settings),
        ".");
  }

  private static Text values(Parameter factor, List<Double> values) {
    if (factor.isWord()) {
      return Text.of(Symbols.of(factor.name()), " = ", String.join(", ", factor.words()));
    }
    if (values.isEmpty()) {
      return Text.EMPTY;
    }
    List<Text> shown = values.stream().map(value -> factor.format(value)).toList();
    Text name = Symbols.of(factor.name());
    return shown.size() <= MOST_LISTED
        ? Text.of(name, " = ", Text.join(", ", shown))
        : Text.of(
            Words.count(shown.size(), "value"),
            " of ",
            name,
            " from ",
            shown.get(0),
            " to ",
            shown.get(shown.size() - 1));
  }

  private static Text replicates(StudyMetadata study) {
    Double precision = study.precision();
    String count = Words.count(study.replicates(), "replicate");
    if (study.solve() != null) {
      return Text.of("Each value that the search tried had at most ", count, ".");
    }
    return precision == null
        ? Text.of("Each cell has ", count, " (simulated samples).")
        : Text.of(
            "Each cell was simulated until its standard errors were at most ",
            Formats.exact(precision),
            ", or until it had ",
            count,
            ".");
  }

  private static Text rounding(StudyMetadata study) {
    boolean isRounded =
        study.models().stream()
            .flatMap(model -> model.columns().stream())
            .anyMatch(column -> column.isAngle() && column.name().equals(Rounding.STEP.name()));
    return isRounded
        ? Text.of(
            "Where rounding is not 0, every angle is rounded to the nearest multiple of it, in the null replicates too."
                + " Cells that differ only in their rounding round the same samples.")
        : Text.EMPTY;
  }

  private static Text calibrations(StudyMetadata study) {
    List<String> chosen = study.calibrations();
    List<Text> sentences = new ArrayList<>();
    if (!study.tests().isEmpty()
        && (chosen == null || chosen.contains(Calibration.EMPIRICAL.toString()))) {
      sentences.add(
          Text.fill(
              "An empirical critical value is a quantile of the statistic in %s%s drawn under the null hypothesis of %s."
                  + " Standard errors and intervals include its uncertainty.",
              study.precision() == null && study.solve() == null ? "" : "at most ",
              Words.count(study.nullReplicates(), "further replicate"),
              study.words().nullHypothesis()));
    }
    Integer permutations = study.permutations();
    if (permutations != null) {
      sentences.add(
          Text.fill(
              "A permutation p-value is from %s of the replicate's %s, or from all possible ones if there are fewer.",
              Words.count(permutations, "permutation"), study.words().rows()));
    }
    return Text.join(" ", sentences);
  }

  private static Text software(Manifest manifest) {
    Map<String, String> versions = manifest.versions();
    List<Text> interpreters =
        Stream.of(ScriptLanguage.values())
            .filter(language -> versions.containsKey(language.key()))
            .map(language -> Text.of(language + " " + versions.get(language.key())))
            .toList();
    return Text.of(
        "The seed is ",
        manifest.study().seed(),
        ", and the software is circpower ",
        versions.getOrDefault("circpower", "?"),
        " (numerical kernel ",
        versions.getOrDefault("kernel", "?"),
        ") on ",
        Text.of(versions.getOrDefault("spark", "")).between("Spark ", " and "),
        "Java ",
        versions.getOrDefault("java", "?"),
        Text.list(interpreters).between(", with functions run by ", ""),
        ". An estimate is rounded at the first significant digit of its Monte Carlo standard error.",
        " The entries of a table are rounded alike, except for any that are far less precise than the rest.");
  }

  private static Stream<Text> definitions(StudyMetadata study, ModelMetadata model) {
    return Stream.concat(study.tests().stream(), study.estimators().stream())
        .map(id -> definition(model, new Labels(study).of(id), id));
  }

  private static Text definition(ModelMetadata model, Text label, String id) {
    Text description = Text.of(model.descriptions().getOrDefault(id, ""));
    return Text.fill("%s, called %s in the CSV files%s.", label, id, description.between(": ", ""));
  }
}
