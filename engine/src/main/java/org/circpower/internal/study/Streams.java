package org.circpower.internal.study;

import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Sample;

/** Makes a replicate a pure function of seed, model, cell values, phase and index. */
public final class Streams {
  private Streams() {}

  /** The sample that a study draws for this cell, or in the null phase for its null cell. */
  public static Sample replicate(long seed, Model model, Cell cell, Phase phase, long index) {
    Cell drawn = phase == Phase.NULL ? model.nullCell(cell) : cell;
    ReplicateRandom random = samples(seed, model, drawn, phase);
    random.startReplicate(index);
    Sample sample = new Sample(drawn.n());
    model.sampler(drawn).draw(random, sample);
    return sample;
  }

  public static ReplicateRandom samples(long seed, Model model, Cell cell, Phase phase) {
    return named(seed, model, cell, phase.id());
  }

  /** The fresh draws on which estimators are scored. */
  public static ReplicateRandom scoring(long seed, Model model, Cell cell) {
    return named(seed, model, cell, "scoring");
  }

  /**
   * A cell's values by their bits, because a double's decimal form differs between Java releases.
   */
  public static String key(Cell cell) {
    StringBuilder key = new StringBuilder();
    for (String parameter : cell.names()) {
      key.append(':').append(Long.toHexString(Double.doubleToLongBits(cell.get(parameter))));
    }
    return key.append(':').append(cell.n()).toString();
  }

  private static ReplicateRandom named(long seed, Model model, Cell cell, String use) {
    return new ReplicateRandom(seed + "/" + model.id() + "/" + key(cell) + "/" + use);
  }
}
