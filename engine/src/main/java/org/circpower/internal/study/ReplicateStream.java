package org.circpower.internal.study;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Rounding;
import org.circpower.internal.spec.Sampler;

/**
 * The endless, numbered supply of samples of one cell in one phase. A replicate is a pure function
 * of the seed, the model, these two and its index.
 *
 * @param cell in the null phase, a {@linkplain Model#nullCell null cell}
 */
public record ReplicateStream(Phase phase, Cell cell) {

  /** The sample that a study draws for this cell, or in the null phase for its null cell. */
  public static Sample replicate(long seed, Model model, Cell cell, Phase phase, long index) {
    ReplicateStream stream =
        new ReplicateStream(phase, phase == Phase.NULL ? model.nullCell(cell) : cell);
    ReplicateRandom random = stream.random(seed, model, phase.toString());
    random.startReplicate(index);
    Sample sample = new Sample(cell.n());
    stream.sampler(model).draw(random, sample);
    return sample;
  }

  public Sampler sampler(Model model) {
    Cell own = Rounding.without(cell, model);
    Sampler exact = phase == Phase.NULL ? model.nullSampler(own) : model.sampler(own);
    return Rounding.isIn(cell, model)
        ? Rounding.of(exact, model.design(), cell.get(Rounding.STEP.name()))
        : exact;
  }

  /** The cell's random numbers for one use. The use of those that become samples is their phase. */
  public ReplicateRandom random(long seed, Model model, String use) {
    return new ReplicateRandom(
        seed
            + "/"
            + model.streamName()
            + "/"
            + model.streamKey(Rounding.without(cell, model))
            + "/"
            + use);
  }

  public String key() {
    return phase + cell.key();
  }

  public void write(DataOutput out) throws IOException {
    out.writeUTF(phase.name());
    out.writeInt(cell.n());
    out.writeInt(cell.names().size());
    for (String name : cell.names()) {
      out.writeBoolean(cell.isWord(name));
      if (cell.isWord(name)) {
        out.writeUTF(cell.word(name));
      } else {
        out.writeDouble(cell.get(name));
      }
    }
  }

  public static ReplicateStream read(Model model, DataInput in) throws IOException {
    Phase phase = Phase.valueOf(in.readUTF());
    Cell cell = Cell.ofSize(in.readInt()).withModel(model.id());
    List<Parameter> parameters = new ArrayList<>(model.parameters());
    if (in.readInt() > parameters.size()) {
      parameters.add(Rounding.STEP);
    }
    for (Parameter parameter : parameters) {
      cell =
          in.readBoolean()
              ? cell.with(parameter.name(), in.readUTF())
              : cell.with(parameter.name(), in.readDouble());
    }
    return new ReplicateStream(phase, cell);
  }
}
