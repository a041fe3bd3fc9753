package org.circpower.jobs.printout;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.circpower.internal.inference.Resampling;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestResult;
import org.circpower.internal.inference.Timeline;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.data.DataColumn;
import org.circpower.jobs.data.DataSet;
import org.circpower.jobs.data.Grouping;
import org.circpower.jobs.terminal.Terminal;

/** Prints what a command has found, together with how the file was read and the warnings. */
public final class Output {

  private static final int LINE_WIDTH = 80;

  private Output() {}

  public static void printText(DataSet data, Printout printout, PrintWriter out) {
    String dropped =
        data.dropped() == 0
            ? ""
            : " (" + Formats.count(data.dropped()) + " dropped for a missing value)";
    out.println(
        data.source()
            + ": "
            + Formats.count(data.size())
            + " "
            + data.observations().design().words().rows()
            + dropped);
    for (DataColumn column : data.columns()) {
      out.println(
          "  "
              + column.name()
              + ": "
              + (column.unit() == null
                  ? "a plain number"
                  : column.angleUnit().description()
                      + ", from "
                      + column.unitSource().description()));
    }
    doubts(data, printout).forEach(doubt -> paragraph(asWarning(doubt), out));
    printout.print(out);
    warnings(data, printout).forEach(warning -> paragraph(asWarning(warning), out));
    paragraph(printout.closing(), out);
  }

  /** The warnings also go to {@code err}, where they are seen when the JSON is piped. */
  public static void printJson(DataSet data, Printout printout, PrintWriter out, PrintWriter err) {
    JsonObject json = printout.toJson();
    JsonArray columns = new JsonArray();
    data.columns().forEach(column -> columns.add(toJson(column)));
    json.add("columns", columns);
    json.addProperty("dropped", data.dropped());
    List<Text> doubts = doubts(data, printout);
    if (json.has("conclusion")) {
      Text before = Text.join(" ", doubts.stream().map(Output::asWarning).toList());
      json.addProperty(
          "conclusion", before.between("", " ") + json.get("conclusion").getAsString());
    }
    JsonArray warnings = new JsonArray();
    for (Text warning :
        Stream.concat(doubts.stream(), warnings(data, printout).stream()).toList()) {
      warnings.add(warning.toString());
      err.println("circpower: warning: " + warning);
    }
    json.add("warnings", warnings);
    print(json, out);
  }

  static void print(JsonObject json, PrintWriter out) {
    out.println(
        new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(json));
  }

  private static JsonObject toJson(DataColumn column) {
    JsonObject json = new JsonObject();
    json.addProperty("name", column.name());
    json.addProperty("unit", Objects.toString(column.unit(), null));
    json.addProperty("period", column.unit() == null ? null : column.angleUnit().turn());
    json.addProperty("unit_from", column.unitSource().name().toLowerCase(Locale.ROOT));
    return json;
  }

  static List<Text> doubts(DataSet data, Printout printout) {
    return Stream.concat(data.doubts().stream().map(Text::of), printout.doubts().stream()).toList();
  }

  /** All that could reverse the conclusion, with the doubts that it states itself. */
  public static List<String> allDoubts(DataSet data, Printout printout, TestAnalysis tests) {
    return Stream.concat(doubts(data, printout).stream(), Flags.worded(tests.doubts()).stream())
        .map(Text::toString)
        .distinct()
        .toList();
  }

  static List<Text> warnings(DataSet data, Printout printout) {
    return Stream.concat(data.warnings().stream().map(Text::of), printout.warnings().stream())
        .toList();
  }

  static Text asWarning(Text sentence) {
    return Text.of("Warning: ", sentence);
  }

  /** The rows of the file, as the user's choice and the data show them. */
  public static RowStructure rows(DataSet data, RowStructure.Choice choice) {
    if (data.isFrequencyTable() && choice == RowStructure.Choice.SERIES) {
      throw new BadInputException(
          "the rows of a frequency table are no time series: leave out --rows series or --counts");
    }
    Grouping within = data.grouping();
    Timeline inFile =
        within == null
            ? Timeline.of(data.positions(), "", new int[data.size()])
            : Timeline.of(data.positions(), within.name(), within.groups());
    List<Timeline> orders =
        data.timestamps()
            .map(times -> List.of(inFile.withTimestamps(times.column(), times.seconds()), inFile))
            .orElse(List.of(inFile));
    return RowStructure.of(
        data.observations(),
        data.isFrequencyTable() ? RowStructure.Choice.INDEPENDENT : choice,
        orders);
  }

  static JsonElement number(double value) {
    return Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
  }

  static JsonObject toJson(double statistic, double pValue) {
    JsonObject json = new JsonObject();
    json.add("statistic", number(statistic));
    json.add("p_value", number(pValue));
    return json;
  }

  static JsonObject toJson(TestResult result) {
    JsonObject json = toJson(result.statistic(), result.pValue());
    json.add("p_value_asymptotic", number(result.asymptotic()));
    if (!Double.isNaN(result.exact())) {
      json.add("p_value_exact", number(result.exact()));
    }
    if (result.statistic() == Double.POSITIVE_INFINITY) {
      json.addProperty("unbounded", true);
    }
    return json;
  }

  static void addTo(JsonObject json, Resampling resampling) {
    json.addProperty("resamples", Math.min(resampling.total(), resampling.resamples().count()));
    json.addProperty("exact", resampling.resamples().isExact());
    json.addProperty("seed", resampling.seed());
  }

  /** Prints prose after an empty line, unless there is none. */
  static void paragraph(Text text, PrintWriter out) {
    if (!text.isEmpty()) {
      out.println();
      Terminal.paragraph(text, LINE_WIDTH, out);
    }
  }

  static JsonArray interval(double low, double high) {
    JsonArray ends = new JsonArray();
    ends.add(number(low));
    ends.add(number(high));
    return ends;
  }
}
