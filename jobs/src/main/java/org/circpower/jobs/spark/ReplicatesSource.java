package org.circpower.jobs.spark;

import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.hadoop.conf.Configuration;
import org.circpower.internal.scheduling.KeptReplicates;
import org.circpower.internal.simulation.Simulator;
import org.circpower.internal.simulation.SimulatorSpec;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.ResultTable;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.jobs.store.TableSchema;
import org.circpower.jobs.store.TableSource;
import org.jspecify.annotations.Nullable;

/** The kept replicates. A part's rows are a pure function of it, so a retry gives the same ones. */
record ReplicatesSource(SimulatorSpec simulator, List<TableSchema.Column> columns)
    implements TableSource {
  ReplicatesSource(StudyDefinition study) {
    this(
        new SimulatorSpec(study),
        TableSchema.ofReplicates(study.model().id(), study.columns()).columns());
  }

  @Override
  public String name() {
    return ResultTable.REPLICATES.name();
  }

  @Override
  public Stream<@Nullable Object[]> fields(byte[] part, Configuration hadoop) {
    return fields(part);
  }

  Stream<@Nullable Object[]> fields(byte[] part) {
    Simulator made = simulator.create();
    List<Parameter> parameters =
        made.model().parameters().stream()
            .map(
                one ->
                    columns.contains(new TableSchema.Column(one.name(), ResultTable.Type.TEXT))
                        ? Parameter.word(one.name(), "")
                        : one)
            .toList();
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(
                KeptReplicates.rows(made, part), Spliterator.ORDERED),
            false)
        .map(TableSchema.ofReplicates(made.model().id(), parameters)::fields);
  }
}
