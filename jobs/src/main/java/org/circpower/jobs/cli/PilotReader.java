package org.circpower.jobs.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.circpower.internal.inference.Resampling;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.language.Names;
import org.circpower.internal.language.PilotSource;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Model;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Text;
import org.circpower.jobs.data.DataSet;
import org.circpower.jobs.data.ReadOptions;
import org.circpower.jobs.printout.Output;
import picocli.CommandLine;

/**
 * Reads the file of {@code pilot(data=FILE)} as {@code test} would. Each further option is one of
 * {@link ReadingOptions} or {@code model}, with a semicolon for the comma in a list, and between
 * the conditions of {@code where}.
 */
public final class PilotReader implements PilotSource {
  private static final String MODEL = "model";
  private static final String FLAG = "--";

  @Override
  public Contents read(Path file, Map<String, String> options) {
    try {
      Optional<Design> design =
          Optional.ofNullable(options.get(MODEL))
              .map(name -> Choices.model(name, Model::hasNull).design());
      DataSet data = parse(file, options).read(design, List.of());
      List<Text> doubts = new ArrayList<>(data.doubts().stream().map(Text::of).toList());
      if (Output.rows(data, RowStructure.Choice.AUTO).isSeries()) {
        doubts.add(
            Text.fill(
                "The rows of %s are a time series, but the model draws them independently. Its n"
                    + " counts rows that are far enough apart in time to be independent.",
                data.source()));
      }
      return new Contents(Resampling.asTested(data.observations()), doubts);
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      throw message.contains(FLAG)
          ? new BadInputException(
              message + " (A pilot takes --columns a,b as pilot(data=FILE, columns=a;b).)", e)
          : e;
    }
  }

  private static ReadingOptions parse(Path file, Map<String, String> options) {
    ReadingOptions reading = new ReadingOptions();
    CommandLine line = new CommandLine(reading).setExpandAtFiles(false);
    List<String> allowed = new ArrayList<>(List.of("data", MODEL));
    line.getCommandSpec().options().stream()
        .map(option -> option.longestName().substring(FLAG.length()))
        .forEach(allowed::add);
    List<String> args = new ArrayList<>();
    options.forEach(
        (name, value) -> {
          if (!allowed.contains(name)) {
            throw new BadInputException(
                "pilot has no option '" + name + "'" + Names.offer(name, allowed));
          }
          if (name.equals("within") && !value.equals(ReadOptions.NONE)) {
            throw new BadInputException(
                "a pilot draws its rows independently, so it takes only within=none."
                    + " For one row of each subject, write between="
                    + value);
          }
          if (name.equals("where")) {
            for (String condition : value.split(";(?=[^;]*=)", -1)) {
              args.add(FLAG + name + "=" + condition.replace(';', ','));
            }
          } else if (!name.equals(MODEL)) {
            args.add(FLAG + name + "=" + value.replace(';', ','));
          }
        });
    Collections.addAll(args, FLAG, file.toString());
    line.parseArgs(args.toArray(String[]::new));
    return reading;
  }
}
