package org.circpower.jobs.spark;

import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.circpower.internal.study.ResultTable;
import org.circpower.jobs.store.LocalStorage;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.store.Storage;
import org.circpower.jobs.store.TableSchema;
import org.circpower.jobs.store.TableSource;
import org.jspecify.annotations.Nullable;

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
    Storage storage = HadoopStorage.at(directory, session.sparkContext().hadoopConfiguration());
    String path = new Path(storage.uri(table)).toString();
    return session
        .read()
        .parquet(path.replaceAll("[\\\\{}\\[\\]*?]", "\\\\$0")); // Spark expands globs
  }

  /** The kept replicates, which the executors compute each time that they are read. */
  public static Dataset<Row> replicates(SparkSession session, TableSource.Parts table) {
    JavaRDD<Row> rows =
        computed(new JavaSparkContext(session.sparkContext()), table).map(RowFactory::create);
    return session.createDataFrame(rows, schema(table.source().columns()));
  }

  /** The fields of a table that rests on no file. */
  static JavaRDD<@Nullable Object[]> computed(JavaSparkContext context, TableSource.Parts table) {
    TableSource source = table.source();
    return context
        .parallelize(table.parts(), table.parts().size())
        .flatMap(part -> source.fields(part, LocalStorage::at).iterator());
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
