package org.circpower.jobs.spark;

import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.circpower.jobs.store.Design;
import org.circpower.jobs.store.PlainLocalFileSystem;
import org.circpower.jobs.store.ResultDirectory;
import org.circpower.jobs.store.ResultTable;
import org.circpower.jobs.store.Results;

/** Writes the tables as Parquet through Spark SQL, in order and without a shuffle. */
public final class ParquetTables implements AutoCloseable {
  private static final String GROUP = "circpower-tables";

  private final JavaSparkContext context;
  private final ResultDirectory directory;
  private Background<?> writing;

  /** Spark SQL takes a second to load, so it writes an empty table while the study is simulated. */
  ParquetTables(JavaSparkContext context, ResultDirectory directory, Design design) {
    this.context = context;
    this.directory = directory;
    writing =
        Background.run("tables", () -> write(ResultTable.of(design).get(0), List.of(), 1, "empty"));
  }

  /** Starts to put each table in the directory's scratch path of that name. */
  public void start(Results results) {
    Background<?> earlier = writing;
    writing =
        Background.run(
            "tables",
            () -> {
              earlier.attempt();
              for (ResultTable table : ResultTable.of(results.study())) {
                write(
                    table,
                    table.fields(results).map(RowFactory::create).toList(),
                    table.parts(results),
                    table.name());
              }
            });
  }

  public void await() {
    writing.get("cannot write the Parquet tables");
  }

  /** Leaves no job writing to the directory. */
  @Override
  public void close() {
    if (!writing.isDone() && !context.sc().isStopped()) {
      context.cancelJobGroup(GROUP);
    }
    writing.attempt();
  }

  private void write(ResultTable table, List<Row> rows, int parts, String name) {
    context.setJobGroup(GROUP, "write " + name);
    SparkSession session = SparkSession.builder().getOrCreate();
    session.conf().set("spark.sql.leafNodeDefaultParallelism", parts);
    DataFrameWriter<Row> writer = session.createDataFrame(rows, schema(table)).write();
    if (context.isLocal()) {
      writer
          .option("fs.file.impl", PlainLocalFileSystem.class.getName())
          .option("fs.file.impl.disable.cache", true);
    }
    writer.parquet(directory.scratch(name).toString());
  }

  private static StructType schema(ResultTable table) {
    return DataTypes.createStructType(
        table.columns().stream()
            .map(column -> DataTypes.createStructField(column.name(), type(column.type()), true))
            .toList());
  }

  private static DataType type(ResultTable.Type type) {
    return switch (type) {
      case TEXT -> DataTypes.StringType;
      case INT -> DataTypes.IntegerType;
      case LONG -> DataTypes.LongType;
      case DOUBLE -> DataTypes.DoubleType;
    };
  }
}
