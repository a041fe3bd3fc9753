package org.circpower.internal.model.pilot;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.circpower.internal.design.Paired;
import org.circpower.internal.numerics.Sha256;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a pilot as a population. Strength 1 keeps the pilot's effect, and strength 0 is the
 * null hypothesis.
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
              "strength",
              "share of the pilot's effect that is kept; 0 is the null hypothesis",
              0,
              1)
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
        : "%s %s of a pilot (digest %s), drawn with replacement"
            .formatted(Formats.count(rows.size()), design().words().rows(), digest);
  }

  /** Checkpoints are reused only for the same rows. */
  @Override
  public String version() {
    return "1 " + digest;
  }

  /** Without the file's name, so that moving the file does not change the samples. */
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
    return PilotSamplers.of(rows, cell.get(STRENGTH.name()), cell.n());
  }

  @Override
  public List<Integer> groupSizes(Cell cell) {
    return rows.groups().isEmpty() ? List.of() : PilotSamplers.groupSizes(rows, cell.n());
  }

  @Override
  public void validate(Cell cell) {
    if (!rows.groups().isEmpty() && cell.n() <= rows.groups().size()) {
      throw new BadInputException(
          "n counts the rows of all groups together, and must exceed their number, which is "
              + rows.groups().size());
    }
  }

  @Override
  public OptionalDouble effectSize(Cell cell) {
    if (design().angles() < 2) {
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
    if (rows.step() > 0) {
      sha.update(pair.clear().putDouble(rows.step()).flip());
    }
    return HexFormat.of().formatHex(sha.digest(), 0, DIGEST_BYTES);
  }
}
