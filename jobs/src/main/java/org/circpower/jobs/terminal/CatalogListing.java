package org.circpower.jobs.terminal;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.language.Names;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.TestSettings;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.tables.Table;

/** Prints the built-in models and tests: a line for each, or all that a user must know of one. */
public record CatalogListing(PrintWriter out) {
  /** Every cell has the same calibrations, so any size will do to ask for them. */
  private static final int ANY_SIZE = 20;

  public void printAll() {
    out.println("Models");
    Terminal.print(Table.ofWords(rows(Catalog.listedModels())), out);
    Map<String, Map<String, List<String>>> byNull = new LinkedHashMap<>();
    for (HypothesisTest test : Catalog.tests()) {
      byNull
          .computeIfAbsent(designOf(test).words().nullHypothesis(), any -> new LinkedHashMap<>())
          .putIfAbsent(test.id(), List.of(test.id(), test.description()));
    }
    byNull.forEach(
        (hypothesis, tests) -> section("Tests of " + hypothesis, List.copyOf(tests.values())));
    out.println();
    Terminal.paragraph(
        "circpower list NAME describes one of these, with a model's parameters and estimators. A function in R or Python is named as in its file, which you give with --scripts. A plug-in is named by its class, and its jar is given with --jars.",
        out);
  }

  /** The name may have options. An unknown one is refused. */
  public void describe(String name) {
    String id = ComponentName.parse(name).id();
    if (id.equals(Catalog.PILOT)) {
      Catalog.listedModels().stream()
          .filter(model -> model.id().equals(id))
          .forEach(this::describeModel);
    } else if (ids(Catalog.models()).contains(id)) {
      describeModel(Catalog.model(name).orElseThrow());
    } else if (ids(Catalog.tests()).contains(id)) {
      describeTest(name, Catalog.tests().stream().filter(test -> test.id().equals(id)).toList());
    } else {
      List<String> known =
          Stream.concat(ids(Catalog.listedModels()).stream(), ids(Catalog.tests()).stream())
              .toList();
      throw new BadInputException("unknown model or test '" + id + "'" + Names.offer(id, known));
    }
  }

  private void describeModel(Model model) {
    Terminal.paragraph("Model " + model.id() + ": " + model.description() + ".", out);
    if (!model.id().equals(Catalog.PILOT)) {
      Terminal.paragraph("Each row of its samples holds " + model.design().inWords() + ".", out);
    }
    section(
        "Parameters, which a study's grid or --set gives",
        model.parameters().stream().map(CatalogListing::row).toList());
    options(model);
    section(
        "Tests",
        Catalog.tests(model).isEmpty()
            ? List.of()
            : List.of(List.of(String.join(", ", ids(Catalog.tests(model))))));
    section("Estimators", rows(model.estimators()));
  }

  /** A test may have a form for each of several designs. */
  private void describeTest(String name, List<HypothesisTest> forms) {
    for (HypothesisTest form : forms) {
      Design design = designOf(form);
      HypothesisTest test =
          form.accepts(design)
              ? Catalog.test(name, design).orElseThrow()
              : Catalog.test(name).orElseThrow();
      if (!form.equals(forms.get(0))) {
        out.println();
      }
      Terminal.paragraph("Test " + test.id() + ": " + test.description() + ".", out);
      Terminal.paragraph(use(test, design), out);
      options(test);
      section(
          "Calibrations, which say where a study takes the critical value from",
          TestSettings.offered(test, design, anyCell(test)).stream()
              .sorted()
              .map(one -> List.of(one.toString(), inWords(one)))
              .toList());
    }
  }

  private static String use(HypothesisTest test, Design design) {
    String models = models(test).map(Model::id).collect(joining(", "));
    return "It is a test of %s, on rows that hold %s. %s"
        .formatted(
            design.words().nullHypothesis(),
            design.inWords(),
            test.accepts(design)
                ? "It runs on data, and in studies of these models: " + models + "."
                : "It takes some parameters as known, so it runs only in studies of "
                    + models
                    + ".");
  }

  private static String inWords(Calibration calibration) {
    return switch (calibration) {
      case EMPIRICAL -> "samples that are simulated under the null hypothesis";
      case PERMUTATION -> "each sample's own permutations, as on data";
      case EXACT -> "the statistic's exact distribution";
      case ASYMPTOTIC -> "the statistic's approximate distribution in large samples";
      case PUBLISHED -> "the distribution that its paper gives, which is not the true limit";
    };
  }

  private void options(Component component) {
    List<List<String>> rows = new ArrayList<>();
    new TreeMap<>(component.optionsInWords())
        .forEach((option, words) -> rows.add(List.of(option, words)));
    section(
        "Options, written as " + ComponentName.parse(component.id()).id() + "(OPTION=VALUE)", rows);
  }

  private void section(String title, List<List<String>> rows) {
    if (!rows.isEmpty()) {
      out.println();
      out.println(title);
      Terminal.print(Table.ofWords(rows), out);
    }
  }

  private static Stream<Model> models(HypothesisTest test) {
    return Catalog.models().stream().filter(test::appliesTo);
  }

  private static Design designOf(HypothesisTest test) {
    return models(test).findFirst().orElseThrow().design();
  }

  /** Of the first model that the test applies to, with 1 for each parameter that has no default. */
  private static Cell anyCell(HypothesisTest test) {
    Model model = models(test).findFirst().orElseThrow();
    Cell cell = Cell.defaults(model, ANY_SIZE);
    for (Parameter parameter : model.parameters()) {
      cell = parameter.hasDefault() ? cell : cell.with(parameter.name(), 1);
    }
    return cell;
  }

  private static List<String> row(Parameter parameter) {
    String otherwise =
        parameter.defaultValue().isPresent()
            ? "default " + parameter.format(parameter.defaultValue().getAsDouble())
            : parameter.hasDefault() ? "default " + parameter.defaultWord() : "required";
    return List.of(parameter.name(), parameter.allowedValues(), otherwise, parameter.description());
  }

  private static List<List<String>> rows(List<? extends Component> components) {
    return components.stream().map(one -> List.of(one.id(), one.description())).toList();
  }

  private static List<String> ids(List<? extends Component> components) {
    return components.stream().map(Component::id).distinct().toList();
  }
}
