package org.circpower.jobs.cli;

import java.io.PrintWriter;
import java.util.List;
import org.circpower.internal.spec.Definition;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.Catalog;
import org.circpower.jobs.terminal.TextTable;
import org.circpower.jobs.terminal.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "list", description = "List the models, parameters, tests and estimators.")
final class ListCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    for (Model model : Catalog.models()) {
      out.println("Model " + model.id() + ": " + model.description());
      section("Parameters", model.parameters().stream().map(ListCommand::row).toList(), out);
      section(
          "Tests",
          rows(Catalog.tests().stream().filter(test -> test.appliesTo(model)).toList()),
          out);
      section("Estimators", rows(Catalog.estimators(model)), out);
      out.println();
    }
    out.println("A plug-in goes by its class name, with --jars: see docs/extending.md.");
  }

  private static void section(String title, List<List<String>> rows, PrintWriter out) {
    if (!rows.isEmpty()) {
      out.println();
      out.println(title);
      TextTable.print(rows, Integer.MAX_VALUE, out);
    }
  }

  private static List<String> row(Parameter parameter) {
    String otherwise =
        parameter.defaultValue().isPresent()
            ? "default " + Units.value(parameter.defaultValue().getAsDouble())
            : "required";
    return List.of(parameter.name(), Units.range(parameter), otherwise, parameter.description());
  }

  private static List<List<String>> rows(List<? extends Definition> definitions) {
    return definitions.stream().map(entry -> List.of(entry.id(), entry.description())).toList();
  }
}
