package org.circpower.jobs.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.circpower.internal.scheduling.Workers;
import org.circpower.internal.simulation.SimulatorSpec;
import org.circpower.internal.study.Facade;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.study.Study;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Another job holds the only core, so a round ends only if it is cancelled. */
class SparkWorkersTest {
  private static final CountDownLatch CORE_TAKEN = new CountDownLatch(1);
  private static final CountDownLatch TESTS_DONE = new CountDownLatch(1);
  private static final List<byte[]> TASKS = List.of(new byte[0]);

  private static JavaSparkContext context;
  private static Workers workers;

  @BeforeAll
  @SuppressWarnings("FutureReturnValueIgnored") // the job ends with the context
  static void takeTheCore() throws InterruptedException {
    context = new JavaSparkContext(new SparkSettings("local[1]", false, List.of()).conf("test"));
    context
        .parallelize(List.of(0), 1)
        .foreachAsync(
            unused -> {
              CORE_TAKEN.countDown();
              TESTS_DONE.await();
            });
    assertThat(CORE_TAKEN.await(1, TimeUnit.MINUTES)).isTrue();
    StudyDefinition study =
        Facade.inside(
                Study.builder()
                    .grid("kappa1", 1)
                    .grid("kappa2", 1)
                    .grid("kappa12", 1)
                    .grid("n", 20)
                    .tests("r2")
                    .build())
            .first();
    workers = new SparkWorkers(context, new SimulatorSpec(study));
  }

  @AfterAll
  static void stop() {
    TESTS_DONE.countDown();
    context.stop();
  }

  /** Closing nearly always comes before the round's thread has submitted its job. */
  @Test
  void aRoundThatIsClosedAtOnceLeavesNoJob() throws InterruptedException {
    int rounds = 10;
    Semaphore ended = new Semaphore(0);
    context
        .sc()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onJobEnd(SparkListenerJobEnd end) {
                ended.release();
              }
            });
    for (int round = 0; round < rounds; round++) {
      workers.start("closed at once", TASKS).close();
    }
    assertThat(ended.tryAcquire(rounds, 20, TimeUnit.SECONDS)).isTrue();
  }

  @Test
  void anInterruptOutlastsPollingAndClosing() {
    try (Workers.Job job = workers.start("interrupted", TASKS)) {
      Thread.currentThread().interrupt();
      assertThat(job.poll()).isEmpty();
    }
    assertThat(Thread.interrupted()).isTrue();
  }
}
