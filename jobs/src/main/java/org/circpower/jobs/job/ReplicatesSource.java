package org.circpower.jobs.job;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.circpower.internal.scheduling.KeptReplicates;
import org.circpower.internal.simulation.Simulator;
import org.circpower.internal.simulation.SimulatorSpec;
import org.circpower.internal.study.ModelStudies;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.ResultTable;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.jobs.store.Storage;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.store.TableSchema;
import org.circpower.jobs.store.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * The kept replicates. A part's rows are a pure function of it, so a retry gives the same ones.
 *
 * @param simulators one for each model. A part starts with the index of its own
 * @param parameters the columns of all the models
 */
record ReplicatesSource(List<SimulatorSpec> simulators, List<TableSchema.Column> parameters)
    implements TableSource {
  /** The table in the order of its rows. {@code power} is the study's finished table. */
  static Parts parts(ModelStudies studies, StudyMetadata metadata, List<PowerRow> power) {
    List<SimulatorSpec> simulators = new ArrayList<>();
    List<byte[]> parts = new ArrayList<>();
    for (StudyDefinition study :
        studies.all().stream().sorted(Comparator.comparing(one -> one.model().id())).toList()) {
      List<PowerRow> own =
          power.stream().filter(row -> row.cell().model().equals(study.model().id())).toList();
      for (byte[] task : KeptReplicates.tasks(study, own)) {
        parts.add(
            ByteBuffer.allocate(Integer.BYTES + task.length)
                .putInt(simulators.size())
                .put(task)
                .array());
      }
      simulators.add(new SimulatorSpec(study));
    }
    return new Parts(
        new ReplicatesSource(simulators, TableSchema.parameterColumns(metadata)), parts);
  }

  @Override
  public String name() {
    return ResultTable.REPLICATES.name();
  }

  @Override
  public List<TableSchema.Column> columns() {
    return TableSchema.ofReplicates(parameters).columns();
  }

  @Override
  public Stream<@Nullable Object[]> fields(byte[] part, Storage.Finder files) {
    Simulator simulator = simulators.get(ByteBuffer.wrap(part).getInt()).create();
    byte[] task = Arrays.copyOfRange(part, Integer.BYTES, part.length);
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(
                KeptReplicates.rows(simulator, task), Spliterator.ORDERED),
            false)
        .map(TableSchema.ofReplicates(parameters)::fields);
  }
}
