package org.circpower.spark;

import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.circpower.internal.study.Facade;
import org.circpower.jobs.job.FinishedStudy;
import org.circpower.jobs.spark.Datasets;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.store.TableSchema;
import org.circpower.jobs.store.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * The tables of a finished study, with the columns of docs/reference/results.md. Asking for one
 * that the study does not have gives an {@link IllegalStateException}.
 */
public final class SparkResults extends Facade<Results> {
  private final SparkSession spark;
  private final Optional<TableSource.Parts> replicates;
  private final @Nullable String directory;

  SparkResults(SparkSession spark, @Nullable String directory, FinishedStudy study) {
    super(study.results());
    this.spark = spark;
    this.replicates = study.replicates();
    this.directory = directory;
  }

  public Dataset<Row> power() {
    return table("power");
  }

  public Dataset<Row> criticalValues() {
    return table("critical_values");
  }

  public Dataset<Row> curves() {
    return table("curves");
  }

  public Dataset<Row> comparisons() {
    return table("comparisons");
  }

  public Dataset<Row> nullQuantiles() {
    return table("null_quantiles");
  }

  /**
   * The replicates that {@code keep} asks for. They are read from the results directory; without
   * one, the executors compute them whenever they are read, so cache them to read them twice.
   */
  public Dataset<Row> replicates() {
    if (replicates.isEmpty()) {
      throw new IllegalStateException(
          "this study has no table replicates; only a run with keep has");
    }
    return directory != null
        ? Datasets.stored(spark, directory, "replicates")
        : Datasets.replicates(spark, replicates.get());
  }

  public Dataset<Row> estimation() {
    return table("estimation");
  }

  public Dataset<Row> solutions() {
    return table("solutions");
  }

  /** A sentence for each model, test or estimator that failed on some replicates. */
  public List<String> warnings() {
    return inside(this).manifest().warnings();
  }

  private Dataset<Row> table(String name) {
    List<TableSchema<?>> tables = TableSchema.of(inside(this).study());
    List<String> names = tables.stream().map(TableSchema::name).toList();
    if (!names.contains(name)) {
      throw new IllegalStateException("this study has no table " + name + ", only " + names);
    }
    return directory != null && !inside(this).isWhole()
        ? Datasets.stored(spark, directory, name)
        : Datasets.held(spark, tables.get(names.indexOf(name)), inside(this));
  }
}
