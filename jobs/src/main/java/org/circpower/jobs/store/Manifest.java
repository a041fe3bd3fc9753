package org.circpower.jobs.store;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonSerializer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.RunMetrics;
import org.circpower.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The contents of {@code manifest.json}.
 *
 * @param versions of circpower, its kernel, Spark, Java and any R or Python, under those names in
 *     lower case
 * @param warnings those about scripts, the model's, and one for each component that failed on some
 *     replicates
 * @param files every file that circpower published, and so may replace or delete
 * @param digests the SHA-256 of those that are text, as published; version 1.0.0 wrote none
 */
public record Manifest(
    int formatVersion,
    String status,
    StudyMetadata study,
    Map<String, String> versions,
    @Nullable RunMetrics work,
    List<String> warnings,
    List<String> files,
    @Nullable List<String> digests) {
  static final String FILE = "manifest.json";

  /** Only results that version 1 cannot describe get it, so that older releases read the rest. */
  private static final int FORMAT_VERSION = 2;

  private static final String COMPLETE = "complete";
  private static final String INCOMPLETE = "incomplete";

  private static final Gson JSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .setPrettyPrinting()
          .disableHtmlEscaping()
          .registerTypeAdapter(
              Parameter.class,
              (JsonSerializer<Parameter>)
                  (p, type, json) ->
                      json.serialize(
                          new ParameterJson(
                              p.name(),
                              p.description(),
                              p.kind(),
                              p.measuresDependence(),
                              p.isWord() ? p.words() : null)))
          .registerTypeAdapter(
              Parameter.class,
              (JsonDeserializer<Parameter>)
                  (element, type, json) ->
                      json.<ParameterJson>deserialize(element, ParameterJson.class).read())
          .create();

  private record ParameterJson(
      String name,
      String description,
      Parameter.Kind kind,
      boolean measuresDependence,
      @Nullable List<String> words) {
    Parameter read() {
      Parameter column =
          Parameter.of(name, description, kind, Parameter.Range.ALL)
              .limitedTo(words == null ? List.of() : words);
      return measuresDependence ? column.measuringDependence() : column;
    }
  }

  public static Manifest incomplete(StudyMetadata study, Map<String, String> versions) {
    int format = study.columns().stream().anyMatch(Parameter::isWord) ? FORMAT_VERSION : 1;
    return new Manifest(format, INCOMPLETE, study, versions, null, List.of(), List.of(), List.of());
  }

  /** With these warnings after any that it has. */
  public Manifest warned(List<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
    return new Manifest(formatVersion, status, study, versions, work, all, files, digests);
  }

  public Manifest completed(RunMetrics done, List<String> moreWarnings) {
    return new Manifest(formatVersion, COMPLETE, study, versions, done, warnings, files, digests)
        .warned(moreWarnings);
  }

  public boolean isComplete() {
    return status.equals(COMPLETE);
  }

  Manifest withFiles(Stream<String> names, Stream<String> ofTexts) {
    return new Manifest(
        formatVersion,
        status,
        study,
        versions,
        work,
        warnings,
        names.distinct().sorted().toList(),
        ofTexts.distinct().sorted().toList());
  }

  String toJson() {
    return JSON.toJson(this) + "\n";
  }

  /**
   * Empty if the text is damaged, or is some other program's manifest.
   *
   * @throws BadInputException if it is of a later format
   */
  static Optional<Manifest> parse(String text, String source) {
    try {
      JsonObject json = JsonParser.parseString(text).getAsJsonObject();
      JsonElement format = json.get("format_version");
      if (format != null && format.getAsDouble() > FORMAT_VERSION) {
        throw new BadInputException(
            source
                + " has results format version "
                + format
                + ", and this circpower knows versions up to "
                + FORMAT_VERSION
                + ". Use a newer circpower, or another directory");
      }
      return isWhole(json) ? Optional.of(JSON.fromJson(json, Manifest.class)) : Optional.empty();
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      return Optional.empty(); // Gson has several kinds of exception for a wrong shape
    }
  }

  private static boolean isWhole(JsonObject json) {
    return has(json, "format_version", "status", "study", "versions", "warnings", "files")
        && has(
            json.getAsJsonObject("study"),
            "name",
            "seed",
            "model",
            "columns",
            "grid",
            "tests",
            "estimators",
            "alpha",
            "descriptions");
  }

  private static boolean has(JsonObject json, String... keys) {
    return Stream.of(keys).allMatch(key -> json.has(key) && !json.get(key).isJsonNull());
  }
}
