package org.circpower.internal.model.pilot;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.circpower.internal.design.Paired;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.numerics.Sha256;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a pilot as a population. A pair is a random row, whose second value is kept with the
 * probability {@code strength}, and is otherwise that of another random row. The other row may be
 * the same one, so that strength 0 is exactly independence, with the pilot's margins and ties.
 */
public final class PilotModel implements Model {
  public static final String NAME = "pilot";

  /** Stands for every pilot in a list of models. It has no rows to draw. */
  public static final PilotModel LISTED =
      new PilotModel(
          NAME,
          new Observations(Paired.TWO_ANGLES, List.of(), new double[0], new double[0]),
          List.of());

  private static final Parameter STRENGTH =
      Parameter.real(
              "strength", "chance that a row keeps its second value; 0 is independence", 0, 1)
          .withDefault(1)
          .measuringDependence();

  private static final int DIGEST_BYTES = 12;

  private final String id;
  private final Observations rows;
  private final List<Text> doubts;
  private final String digest;

  /** Made when first needed, which on an executor is never. */
  private volatile @Nullable PilotMoments moments;

  /** {@code doubts} are those about the reading of the rows. */
  public PilotModel(String id, Observations rows, List<Text> doubts) {
    this.id = id;
    this.rows = rows;
    this.doubts = doubts;
    digest = digest(rows);
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String description() {
    return rows.size() == 0
        ? "The rows of a data file, drawn with replacement. Write pilot(data=FILE)"
        : "%s pairs of a pilot (digest %s), drawn with replacement"
            .formatted(Formats.count(rows.size()), digest);
  }

  /** Other rows make other checkpoints. */
  @Override
  public String version() {
    return "1 " + digest;
  }

  /** A seed keeps its samples wherever the file lies. */
  @Override
  public String streamName() {
    return NAME;
  }

  @Override
  public Optional<Observations> data() {
    return Optional.of(rows);
  }

  @Override
  public List<Text> warnings(Cell cell) {
    return doubts;
  }

  @Override
  public Design design() {
    return rows.design();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(STRENGTH);
  }

  @Override
  public double cost(Cell cell) {
    return 10.0 * cell.n();
  }

  @Override
  public Sampler sampler(Cell cell) {
    double strength = cell.get(STRENGTH.name());
    return (random, sample) -> {
      double[] first = sample.first();
      double[] second = sample.second();
      for (int i = 0; i < sample.size(); i++) {
        int row = ReplicateRandom.below(rows.size(), random);
        int other = ReplicateRandom.below(rows.size(), random);
        first[i] = rows.first()[row];
        second[i] = rows.second()[random.nextDouble() < strength ? row : other];
      }
      sample.changed();
    };
  }

  @Override
  public OptionalDouble effectSize(Cell cell) {
    if (design().measure() != Design.Measure.FISHER_LEE) {
      return OptionalDouble.empty();
    }
    PilotMoments known = Objects.requireNonNullElseGet(moments, () -> PilotMoments.of(rows));
    moments = known;
    double strength = cell.get(STRENGTH.name());
    double correlation = strength == 0 ? 0 : known.at(strength).correlation();
    return Double.isNaN(correlation) ? OptionalDouble.empty() : OptionalDouble.of(correlation);
  }

  private static String digest(Observations rows) {
    MessageDigest sha = Sha256.create();
    ByteBuffer pair = ByteBuffer.allocate(2 * Double.BYTES);
    for (int i = 0; i < rows.size(); i++) {
      sha.update(pair.clear().putDouble(rows.first()[i]).putDouble(rows.second()[i]).flip());
    }
    return HexFormat.of().formatHex(sha.digest(), 0, DIGEST_BYTES);
  }
}
