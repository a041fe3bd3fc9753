package org.circpower.jobs.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.Formats;
import org.circpower.jobs.tables.Table;
import org.circpower.jobs.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "list", description = "List the models, parameters, tests and estimators.")
final class ListCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    for (Model model : Catalog.listedModels()) {
      out.println("Model " + model.id() + ": " + model.description() + options(model.options()));
      section("Parameters", model.parameters().stream().map(ListCommand::row).toList(), out);
      section("Tests", rows(Catalog.tests(model)), out);
      section("Estimators", rows(model.estimators()), out);
      out.println();
    }
    out.println("A function in R or Python goes by its name, with --scripts.");
    out.println("A plug-in goes by its class name, with --jars: see docs/reference/plugins.md.");
  }

  private static void section(String title, List<List<String>> rows, PrintWriter out) {
    if (!rows.isEmpty()) {
      out.println();
      out.println(title);
      Terminal.print(Table.ofWords(rows), out);
    }
  }

  private static List<String> row(Parameter parameter) {
    String otherwise =
        parameter.defaultValue().isPresent()
            ? "default " + Formats.typed(parameter.defaultValue().getAsDouble())
            : parameter.hasDefault() ? "default " + parameter.defaultWord() : "required";
    return List.of(parameter.name(), parameter.allowedValues(), otherwise, parameter.description());
  }

  private static List<List<String>> rows(List<? extends Component> components) {
    return components.stream()
        .map(
            entry ->
                List.of(
                    entry.id(),
                    entry.description()
                        + (entry instanceof HypothesisTest test ? options(test.options()) : "")))
        .toList();
  }

  private static String options(Map<String, ?> options) {
    Set<String> names = options.keySet();
    return names.isEmpty() ? "" : ". Options: " + String.join(", ", new TreeSet<>(names));
  }
}
