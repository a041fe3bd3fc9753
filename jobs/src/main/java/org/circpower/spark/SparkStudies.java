package org.circpower.spark;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.apache.spark.sql.SparkSession;
import org.circpower.internal.study.Facade;
import org.circpower.internal.study.ModelStudies;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.job.StudyJob;
import org.circpower.jobs.spark.SparkPlatform;
import org.circpower.jobs.studyfile.StudyFile;
import org.circpower.study.Scripts;
import org.circpower.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * Runs studies on your own Spark session, which it leaves running and unchanged. The digits are
 * those of the command line. Instances are immutable.
 *
 * <pre>{@code
 * Dataset<Row> power = SparkStudies.on(spark).run(study).power();
 * }</pre>
 *
 * <p>Bad input gives an {@link IllegalArgumentException} that names the cause. Interrupting the
 * calling thread, or {@link #cancellingWhen}, ends a run with a {@link CancellationException}, once
 * its jobs are cancelled and its finished work is saved.
 */
public final class SparkStudies {
  private final SparkSession spark;
  private final StudyJob job;

  private SparkStudies(SparkSession spark, StudyJob job) {
    this.spark = spark;
    this.job = job;
  }

  /**
   * On a cluster, the executors need circpower's jar and those of any plug-ins.
   *
   * @throws IllegalArgumentException for a Spark Connect session, which has no SparkContext
   */
  public static SparkStudies on(SparkSession spark) {
    try {
      spark.sparkContext();
    } catch (UnsupportedOperationException | NoSuchMethodError e) { // Spark 4, and Spark 3.5
      throw new BadInputException(
          "circpower cannot run on a Spark Connect session, because it needs a SparkContext. Use a"
              + " classic session, or give circpower.jar to spark-submit",
          e);
    }
    return new SparkStudies(
        spark, new StudyJob(new SparkPlatform(spark), false, share -> {}, note -> {}, () -> false));
  }

  /** Whether a run starts afresh in its directory, even if that holds another study. */
  public SparkStudies overwriting(boolean overwrite) {
    return new SparkStudies(
        spark,
        new StudyJob(job.platform(), overwrite, job.progress(), job.notes(), job.cancelled()));
  }

  /**
   * Tells the calling thread how a run goes.
   *
   * @param progress takes the share of the simulation that seems to be done, from 0 to 1
   * @param notes takes sentences, such as that a damaged checkpoint is computed again
   */
  public SparkStudies reporting(DoubleConsumer progress, Consumer<String> notes) {
    return new SparkStudies(
        spark, new StudyJob(job.platform(), job.overwrite(), progress, notes, job.cancelled()));
  }

  /** Cancels a run when the condition holds. It is asked about ten times a second. */
  public SparkStudies cancellingWhen(BooleanSupplier condition) {
    return new SparkStudies(
        spark,
        new StudyJob(job.platform(), job.overwrite(), job.progress(), job.notes(), condition));
  }

  /**
   * Reads a study file.
   *
   * @param path a local file, or a URL of one of the session's file systems
   * @param overrides each {@code KEY=VALUE}, as after {@code --set}
   */
  public Study read(String path, String... overrides) {
    return read(path, Scripts.of(), overrides);
  }

  /** The same for a study that names functions of these scripts, which are run now. */
  public Study read(String path, Scripts scripts, String... overrides) {
    return StudyFile.read(
        path, spark.sparkContext()::hadoopConfiguration, List.of(overrides), scripts, job.notes());
  }

  /** Simulates a study, and stores nothing. */
  public SparkResults run(Study study) {
    return execute(Facade.inside(study), null);
  }

  /**
   * The same with a results directory, which gets the tables and the report. Work found there is
   * reused.
   */
  public SparkResults run(Study study, String directory) {
    return execute(Facade.inside(study), directory);
  }

  /**
   * Finds the smallest value of a column at which each test reaches a power, and stores nothing.
   *
   * @param column {@code n} or a dependence parameter, whose values in the study are ignored
   */
  public SparkResults solve(Study study, String column, double power) {
    return execute(Facade.inside(study).toSolve(new PowerTarget(column, power)), null);
  }

  /** The same with a results directory. */
  public SparkResults solve(Study study, String column, double power, String directory) {
    return execute(Facade.inside(study).toSolve(new PowerTarget(column, power)), directory);
  }

  private SparkResults execute(ModelStudies study, @Nullable String directory) {
    return new SparkResults(spark, directory, job.run(study, directory));
  }
}
