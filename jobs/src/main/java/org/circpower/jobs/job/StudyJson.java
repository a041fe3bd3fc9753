package org.circpower.jobs.job;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.circpower.jobs.report.StudyReport;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.store.Storage;
import org.circpower.jobs.store.TableSchema;
import org.circpower.jobs.store.TableSource;
import org.jspecify.annotations.Nullable;

/** The answer of {@code run} and {@code solve} for programs, with every row of every table. */
public final class StudyJson {
  private StudyJson() {}

  /** {@code job} computes the kept replicates again, unless a CSV file has them. */
  public static JsonObject of(FinishedStudy study, StudyJob job) {
    Results results = study.results();
    JsonObject json = new JsonObject();
    json.add("tables", tables(study, job));
    json.add("findings", sentences(StudyReport.findings(results)));
    json.add("warnings", sentences(results.manifest().warnings()));
    json.addProperty("seed", String.valueOf(results.study().seed()));
    json.add("manifest", JsonParser.parseString(results.manifest().toJson()));
    json.addProperty("directory", study.storage().map(Storage::toString).orElse(null));
    return json;
  }

  private static JsonObject tables(FinishedStudy study, StudyJob job) {
    Results results = study.results();
    JsonObject tables = new JsonObject();
    for (TableSchema<?> table : TableSchema.of(results.study())) {
      Columns columns = new Columns(table.columns());
      if (results.isWhole()) {
        table.fields(results).forEach(columns);
      } else {
        Results.readFields(study.storage().orElseThrow(), table.name(), table.columns(), columns);
      }
      tables.add(table.name(), columns.json);
    }
    if (study.replicates().isPresent()) {
      TableSource source = study.replicates().get().source();
      Columns columns = new Columns(source.columns());
      if (study.storage().isPresent() && job.platform().sparkVersion().isEmpty()) {
        Results.readFields(study.storage().get(), source.name(), source.columns(), columns);
      } else {
        job.platform().compute(study.replicates().get(), job.cancelled(), columns);
      }
      tables.add(source.name(), columns.json);
    }
    return tables;
  }

  private static JsonArray sentences(List<?> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(text -> array.add(text.toString()));
    return array;
  }

  /** Takes a table row by row, and holds it column by column. */
  private static final class Columns implements Consumer<@Nullable Object[]> {
    final JsonArray json = new JsonArray();
    private final JsonArray[] values;
    private @Nullable Object[] previous = {};

    Columns(List<TableSchema.Column> columns) {
      values = new JsonArray[columns.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = new JsonArray();
        JsonObject column = new JsonObject();
        column.addProperty("name", columns.get(i).name());
        column.addProperty(
            "type",
            switch (columns.get(i).type()) {
              case TEXT -> "text";
              case INT, LONG -> "integer";
              case DOUBLE -> "double";
            });
        column.add("values", values[i]);
        json.add(column);
      }
    }

    /** Most fields repeat the one above, and sharing it saves most of the memory. */
    @Override
    public void accept(@Nullable Object[] row) {
      for (int i = 0; i < values.length; i++) {
        boolean repeats = previous.length > 0 && Objects.equals(row[i], previous[i]);
        values[i].add(repeats ? values[i].get(values[i].size() - 1) : element(row[i]));
      }
      previous = row;
    }

    private static JsonElement element(@Nullable Object field) {
      if (field == null) {
        return JsonNull.INSTANCE;
      }
      return field instanceof Number number && Double.isFinite(number.doubleValue())
          ? new JsonPrimitive(number)
          : new JsonPrimitive(field.toString());
    }
  }
}
