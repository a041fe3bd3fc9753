import org.apache.spark.sql.SparkSession;

/** The least that a Spark job can do: write one Parquet row. */
public final class EmptyJob {
  private EmptyJob() {}

  public static void main(String[] args) {
    SparkSession spark =
        SparkSession.builder().master("local[*]").config("spark.ui.enabled", false).getOrCreate();
    spark.range(0, 1, 1, 1).write().mode("overwrite").parquet(args[0]);
    spark.stop();
  }
}
