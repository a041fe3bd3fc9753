package org.circpower.jobs.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.studyfile.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "sample",
    sortOptions = false,
    description = "Draw one sample from a model, as CSV in radians.")
final class SampleCommand implements Runnable {
  private static final int MAX_ROWS = 10_000_000;

  @Spec private CommandSpec spec;

  @Option(names = "--model", paramLabel = "MODEL", description = "Default: ${DEFAULT-VALUE}.")
  private String modelId = "bvm";

  @Option(names = "--n", required = true, paramLabel = "N", description = "The number of rows.")
  private String size;

  @Option(names = "--seed", required = true, paramLabel = "S", description = "Any whole number.")
  private long seed;

  @Option(
      names = "--set",
      paramLabel = "PARAMETER=VALUE",
      description =
          "A parameter, such as kappa1=1.5 or mu1=90deg. circpower list MODEL names them.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--phase",
      paramLabel = "null|power",
      description =
          "Repeat a sample that a study drew from the cell itself (power), or under its null hypothesis (null). Default: power.")
  private String phase = Phase.ALTERNATIVE.toString();

  @Option(
      names = "--replicate",
      paramLabel = "I",
      description = "Repeat the sample that has this number in a study. Default: 0, its first.")
  private long replicate;

  @Mixin private JarsOption jars;
  @Mixin private ScriptOptions scripts;

  @Override
  public void run() {
    int n = Choices.count("--n", size, MAX_ROWS);
    Phase drawn = Choices.of("--phase", phase, Phase.values());
    if (replicate < 0) {
      throw new BadInputException("--replicate must be 0 or more, not " + replicate);
    }
    jars.install();
    Model model = Settings.model(modelId, scripts.load());
    Cell cell = Settings.cell(model, n, settings, spec.commandLine().getErr()::println);
    print(ReplicateStream.replicate(seed, model, cell, drawn, replicate), model.design());
  }

  private void print(Sample sample, Design design) {
    PrintWriter out = spec.commandLine().getOut();
    // The header states the unit, so that test and fit need not guess it.
    out.print(
        design.columns().stream()
            .map(Design.Column::header)
            .collect(Collectors.joining(",", "", "\n")));
    for (int i = 0; i < sample.size(); i++) {
      StringJoiner row = new StringJoiner(",", "", "\n");
      for (int side = 0; side < design.columns().size(); side++) {
        double value = sample.group().column(side)[i];
        boolean isLabel = design.columns().get(side).kind() == Design.Kind.LABEL;
        row.add(isLabel ? Integer.toString((int) value) : Double.toString(value));
      }
      out.print(row);
    }
  }
}
