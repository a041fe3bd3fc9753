package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.circpower.internal.scripts.ScriptLanguage;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.store.Manifest;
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
    document.paragraph(
        Text.join(
            " ",
            List.of(model(study), replicates(study), calibrations(study), software(manifest))));
    chapters.forEach(chapter -> document.paragraph(chapter.methods()));
    document.list(
        Stream.concat(study.tests().stream(), study.estimators().stream())
            .map(id -> definition(study, id))
            .toList());
    CorrelationTable.of(study.parameters(), study.populations())
        .ifPresent(table -> document.table("correlations", table));
  }

  private static Text model(StudyMetadata study) {
    List<Parameter> factors = new ArrayList<>(study.parameters());
    factors.add(Factors.SIZE);
    List<Text> settings = new ArrayList<>();
    for (Parameter factor : factors) {
      settings.add(values(factor, study.grid().getOrDefault(factor.name(), List.of())));
    }
    return Text.of(
        "Samples were drawn from the model ",
        study.model(),
        ": ",
        study.descriptions().getOrDefault(study.model(), ""),
        ". The study has ",
        Words.count(study.cells(), "cell"),
        ", made from the values ",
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
      return Text.of("Each value tried had at most ", count, ".");
    }
    return precision == null
        ? Text.of("Each cell has ", count, ".")
        : Text.of(
            "Each cell ran until its standard errors were at most ",
            Formats.exact(precision),
            ", or to a cap of ",
            count,
            ".");
  }

  private static Text calibrations(StudyMetadata study) {
    List<String> chosen = study.calibrations();
    List<Text> sentences = new ArrayList<>();
    if (!study.tests().isEmpty()
        && (chosen == null || chosen.contains(Calibration.EMPIRICAL.toString()))) {
      sentences.add(
          Text.fill(
              "An empirical critical value is an order statistic of %s%s drawn under independence,"
                  + " and standard errors and intervals include its noise.",
              study.precision() == null && study.solve() == null ? "" : "at most ",
              Words.count(study.nullReplicates(), "further replicate")));
    }
    Integer permutations = study.permutations();
    if (permutations != null) {
      sentences.add(
          Text.fill(
              "A permutation p-value is from %s of the replicate's pairs, or all if they are fewer.",
              Words.count(permutations, "permutation")));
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
        " (kernel ",
        versions.getOrDefault("kernel", "?"),
        ") on Spark ",
        versions.getOrDefault("spark", "?"),
        " and Java ",
        versions.getOrDefault("java", "?"),
        Text.list(interpreters).between(", with functions run by ", ""),
        ". An estimate is rounded at the leading digit of its Monte Carlo standard error, or of"
            + " the",
        " largest in its table.");
  }

  private static Text definition(StudyMetadata study, String id) {
    Text description = Text.of(study.descriptions().getOrDefault(id, ""));
    return Text.fill(
        "%s, called %s in the CSV files%s.",
        new Labels(study).of(id), id, description.between(": ", ""));
  }
}
