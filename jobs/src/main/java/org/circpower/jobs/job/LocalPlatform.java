package org.circpower.jobs.job;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.circpower.internal.scheduling.LocalWorkers;
import org.circpower.internal.scheduling.Workers;
import org.circpower.internal.simulation.SimulatorSpec;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.jobs.store.LocalStorage;
import org.circpower.jobs.store.ResultDirectory;
import org.circpower.jobs.store.Storage;
import org.circpower.jobs.store.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * All the cores of this machine and its disk, with nothing of Spark or Hadoop, and so no Parquet.
 */
public final class LocalPlatform implements Platform {
  private final int cores = Runtime.getRuntime().availableProcessors();

  @Override
  public Optional<String> sparkVersion() {
    return Optional.empty();
  }

  @Override
  public Storage storage(String directory) {
    return LocalStorage.at(directory);
  }

  @Override
  public void checkInterpreters(StudyDefinition study) {}

  @Override
  public void checkStorage(ResultDirectory directory) {}

  @Override
  public Workers workers(StudyDefinition study) {
    SimulatorSpec spec = new SimulatorSpec(study);
    return new LocalWorkers(() -> TaskCopy.of(spec, SimulatorSpec.class).create(), cores);
  }

  @Override
  public void stageTables(
      ResultDirectory directory,
      List<TableSource.Parts> twins,
      Optional<TableSource.Parts> replicates,
      Runnable meanwhile,
      BooleanSupplier stop) {
    replicates.ifPresent(
        table -> directory.stageCsv(table.source(), rows -> compute(table, stop, rows)));
    meanwhile.run();
  }

  @Override
  public void compute(
      TableSource.Parts table, BooleanSupplier stop, Consumer<@Nullable Object[]> rows) {
    new OrderedParts(table, cores, stop).forEachRow(rows);
  }
}
