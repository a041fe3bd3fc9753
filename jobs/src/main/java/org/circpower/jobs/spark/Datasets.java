package org.circpower.jobs.spark;

import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.circpower.internal.study.ModelStudies;
import org.circpower.internal.study.ResultTable;
import org.circpower.jobs.store.ResultDirectory;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.store.TableSchema;
import org.circpower.jobs.store.TableSource;

/** A study's tables in a caller's session. */
public final class Datasets {
  private Datasets() {}

  /** A table that the driver holds. */
  public static Dataset<Row> held(SparkSession session, TableSchema<?> table, Results results) {
    return session.createDataFrame(
        table.fields(results).map(RowFactory::create).toList(), schema(table.columns()));
  }

  /** A table as a results directory has it. */
  public static Dataset<Row> stored(SparkSession session, String directory, String table) {
    String path =
        ResultDirectory.tablePath(directory, session.sparkContext().hadoopConfiguration(), table)
            .toString();
    return session
        .read()
        .parquet(path.replaceAll("[\\\\{}\\[\\]*?]", "\\\\$0")); // Spark expands globs
  }

  /** The kept replicates, which the executors compute each time that they are read. */
  public static Dataset<Row> replicates(SparkSession session, ModelStudies study, Results results) {
    TableSource.Parts table = ReplicatesSource.parts(study, results.study(), results.power());
    TableSource source = table.source();
    List<byte[]> parts = table.parts();
    JavaRDD<Row> rows =
        new JavaSparkContext(session.sparkContext())
            .parallelize(parts, parts.size())
            .flatMap(
                part ->
                    source
                        .fields(part, new Configuration(false))
                        .map(RowFactory::create)
                        .iterator());
    return session.createDataFrame(rows, schema(source.columns()));
  }

  private static StructType schema(List<TableSchema.Column> columns) {
    return DataTypes.createStructType(
        columns.stream()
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
