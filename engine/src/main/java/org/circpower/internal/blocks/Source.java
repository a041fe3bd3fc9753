package org.circpower.internal.blocks;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.Streams;

/** An endless, numbered supply of samples: one cell in one phase. */
public record Source(Phase phase, Cell cell) {
  public String key() {
    return phase.id() + Streams.key(cell);
  }

  void write(DataOutput out) throws IOException {
    out.writeUTF(phase.name());
    out.writeInt(cell.n());
    for (String name : cell.names()) {
      out.writeDouble(cell.get(name));
    }
  }

  static Source read(Model model, DataInput in) throws IOException {
    Phase phase = Phase.valueOf(in.readUTF());
    Cell cell = Cell.ofSize(in.readInt());
    for (Parameter parameter : model.parameters()) {
      cell = cell.with(parameter.name(), in.readDouble());
    }
    return new Source(phase, cell);
  }
}
