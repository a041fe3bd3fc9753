import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** The least that a Spark job can do: count one number. */
public final class EmptyJob {
  private EmptyJob() {}

  public static void main(String[] args) {
    SparkConf conf =
        new SparkConf().setMaster("local[*]").setAppName("empty").set("spark.ui.enabled", "false");
    try (JavaSparkContext context = new JavaSparkContext(conf)) {
      System.out.println(context.parallelize(List.of(1), 1).count());
    }
  }
}
