package org.circpower.jobs.store;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonSerializer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.RunMetrics;
import org.circpower.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The contents of {@code manifest.json}.
 *
 * @param versions of circpower, its kernel, Java and any Spark, R or Python, under those names in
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

  private static final String MODELS = "models";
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
                              p.isWord() ? p.words() : null,
                              p.twin().isEmpty() ? null : p.twin(),
                              p.isUniformAtZero() ? true : null)))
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
      @Nullable List<String> words,
      @Nullable String twin,
      @Nullable Boolean uniformAtZero) {
    Parameter read() {
      Parameter column =
          Parameter.of(name, description, kind, Parameter.Range.ALL)
              .limitedTo(words == null ? List.of() : words)
              .twinOf(twin == null ? "" : twin);
      column = Boolean.TRUE.equals(uniformAtZero) ? column.uniformAtZero() : column;
      return measuresDependence ? column.measuringDependence() : column;
    }
  }

  public static Manifest incomplete(StudyMetadata study, Map<String, String> versions) {
    boolean hasWords = study.models().get(0).columns().stream().anyMatch(Parameter::isWord);
    int format = study.hasSeveralModels() || hasWords ? FORMAT_VERSION : 1;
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

  /** The keys of a study's only model stand among the study's own, as version 1 has them. */
  public String toJson() {
    JsonObject json = JSON.toJsonTree(this).getAsJsonObject();
    if (!study.hasSeveralModels()) {
      JsonObject flat = new JsonObject();
      for (Map.Entry<String, JsonElement> key : json.getAsJsonObject("study").entrySet()) {
        if (key.getKey().equals(MODELS)) {
          key.getValue()
              .getAsJsonArray()
              .get(0)
              .getAsJsonObject()
              .entrySet()
              .forEach(own -> flat.add(own.getKey(), own.getValue()));
        } else {
          flat.add(key.getKey(), key.getValue());
        }
      }
      json.add("study", flat);
    }
    return JSON.toJson(json) + "\n";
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
      JsonObject study = json.getAsJsonObject("study");
      if (!study.has(MODELS)) {
        JsonArray only = new JsonArray();
        only.add(study.deepCopy());
        study.add(MODELS, only);
      }
      return isWhole(json) ? Optional.of(JSON.fromJson(json, Manifest.class)) : Optional.empty();
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      return Optional.empty(); // Gson has several kinds of exception for a wrong shape
    }
  }

  private static boolean isWhole(JsonObject json) {
    JsonObject study = json.getAsJsonObject("study");
    JsonArray models = study.getAsJsonArray(MODELS);
    return has(json, "format_version", "status", "versions", "warnings", "files")
        && has(study, "name", "seed", "tests", "estimators", "alpha")
        && models.size() > 0
        && StreamSupport.stream(models.spliterator(), false)
            .allMatch(
                model -> has(model.getAsJsonObject(), "model", "columns", "grid", "descriptions"));
  }

  private static boolean has(JsonObject json, String... keys) {
    return Stream.of(keys).allMatch(key -> json.has(key) && !json.get(key).isJsonNull());
  }
}
