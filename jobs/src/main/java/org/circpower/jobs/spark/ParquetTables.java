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
import org.circpower.jobs.store.PlainLocalFileSystem;
import org.circpower.jobs.store.ResultDirectory;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.store.Table;

/** Writes the tables as Parquet through Spark SQL, in order and without a shuffle. */
public final class ParquetTables {
  private final JavaSparkContext context;
  private final SparkSession session;

  ParquetTables(JavaSparkContext context) {
    this.context = context;
    this.session = SparkSession.builder().getOrCreate();
  }

  /** Puts each table in the directory's scratch path of that name. */
  public void write(Results results, ResultDirectory directory) {
    for (Table table : Table.of(results.study())) {
      context.setJobGroup("circpower-tables", "write " + table.name());
      session.conf().set("spark.sql.leafNodeDefaultParallelism", table.parts(results));
      List<Row> rows = table.fields(results).map(RowFactory::create).toList();
      DataFrameWriter<Row> writer = session.createDataFrame(rows, schema(table)).write();
      if (context.isLocal()) {
        writer
            .option("fs.file.impl", PlainLocalFileSystem.class.getName())
            .option("fs.file.impl.disable.cache", true);
      }
      writer.parquet(directory.scratch(table.name()).toString());
    }
  }

  private static StructType schema(Table table) {
    return DataTypes.createStructType(
        table.columns().stream()
            .map(column -> DataTypes.createStructField(column.name(), type(column.type()), true))
            .toList());
  }

  private static DataType type(Table.Type type) {
    return switch (type) {
      case TEXT -> DataTypes.StringType;
      case INT -> DataTypes.IntegerType;
      case LONG -> DataTypes.LongType;
      case DOUBLE -> DataTypes.DoubleType;
    };
  }
}
