package org.circpower.jobs.printout;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.circpower.internal.inference.MeanDirections;
import org.circpower.internal.inference.MeanDirections.Direction;
import org.circpower.internal.inference.MeanDirections.Group;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.Verdict;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.data.fields.AngleUnit;
import org.circpower.jobs.data.fields.Numerals;
import org.circpower.jobs.tables.Table;
import org.circpower.jobs.tables.Table.Column;

/** Each group's size, mean direction and mean resultant length, and the difference of two means. */
record DirectionWords(TestAnalysis analysis, MeanDirections directions, AngleUnit unit)
    implements EffectWords {
  /** A sentence for a paper describes no more groups than this. */
  private static final int MOST_IN_A_SENTENCE = 4;

  @Override
  public Text inWords() {
    List<Text> sentences = new ArrayList<>();
    difference("is").ifPresent(words -> sentences.add(Text.of(words, ".")));
    sentences.add(
        Text.of(
            "The mean resultant length is 1 if all angles are the same, and near 0 if they are"
                + " spread evenly or cancel out."));
    sentences.add(whyNoInterval());
    sentences.add(whyTheMeansMayMislead());
    sentences.add(rounding());
    return Text.join(" ", sentences);
  }

  @Override
  public Optional<Table> table() {
    List<Column> columns =
        List.of(
            Column.words(hasGroups() ? analysis.data().names().get(1) : "column"),
            Column.numbers("n"),
            Column.numbers(mean() + " (" + unit + ")"),
            Column.numbers("95% interval"),
            Column.numbers("mean resultant length"));
    List<List<Text>> rows =
        directions.groups().stream()
            .map(
                group ->
                    List.of(
                        Text.of(group.name()),
                        Text.of(Formats.count(group.n())),
                        shown(group.mean().estimate(), group.mean()),
                        interval(group.mean(), Angles::wrap),
                        Formats.fixed(group.resultantLength(), 3)))
            .toList();
    return Optional.of(new Table(Text.EMPTY, columns, 1, rows, Text.EMPTY));
  }

  private Optional<Text> difference(String verb) {
    return directions
        .difference()
        .filter(turn -> !Double.isNaN(turn.estimate()))
        .map(
            turn ->
                Text.fill(
                    "The %s of '%s' minus that of '%s' %s %s",
                    mean(),
                    directions.groups().get(1).name(),
                    directions.groups().get(0).name(),
                    verb,
                    withInterval(turn, angle -> angle)));
  }

  private Text whyNoInterval() {
    if (directions.groups().stream().allMatch(group -> group.mean().hasInterval())) {
      return Text.EMPTY;
    }
    return analysis.resampling().rows().isIndependent()
        ? Text.fill(
            "An interval is given only for %s or more angles that point clearly one way. Without"
                + " one, do not rely on the mean.",
            MeanDirections.FEWEST)
        : Text.of("No interval is given, because that would need independent rows.");
  }

  /** Where the verdict and the means seem to contradict each other, why both can be true. */
  private Text whyTheMeansMayMislead() {
    Optional<Direction> turn = directions.difference().filter(Direction::hasInterval);
    boolean includesZero = turn.filter(one -> one.low() <= 0 && one.high() >= 0).isPresent();
    boolean isSignificant = analysis.verdict() == Verdict.SIGNIFICANT;
    boolean isNot = analysis.verdict() == Verdict.NOT_SIGNIFICANT;
    if (hasGroups() && isSignificant && (turn.isEmpty() || includesZero)) {
      return Text.of(
          directions.groups().size() > 2
              ? "The test does not say which groups differ, nor whether in their means, spread or shape."
              : "The groups may differ in their spread or shape, and not in their means.");
    }
    boolean isClear = hasGroups() ? turn.isPresent() && !includesZero : first().hasInterval();
    if (isNot && isClear) {
      return Text.of(
          "The interval suggests an effect that the test does not confirm. They ask slightly different questions, so go by the test.");
    }
    boolean mayBeAxes =
        isSignificant
            && !hasGroups()
            && !first().hasInterval()
            && analysis.resampling().rows().isIndependent();
    return Text.of(
        mayBeAxes
            ? "These angles may have several preferred directions, which their mean does not describe."
            : "");
  }

  private Text rounding() {
    double step = analysis.resampling().step();
    return step == 0
        ? Text.EMPTY
        : Text.fill(
            "The angles were taken to be rounded to steps of %s %s, and the samples that they are"
                + " compared with were rounded likewise.",
            Numerals.format(
                new BigDecimal(unit.fromRadians(step), new MathContext(3)).doubleValue()),
            unit.toString());
  }

  @Override
  public Text forPaper() {
    if (directions.groups().size() > MOST_IN_A_SENTENCE) {
      return Text.EMPTY;
    }
    List<Text> sentences = new ArrayList<>();
    directions.groups().forEach(group -> sentences.add(forPaper(group)));
    if (directions.difference().filter(Direction::hasInterval).isPresent()) {
      sentences.add(difference("was").orElseThrow());
    }
    return Text.of(". ", Text.join(". ", sentences));
  }

  /** A mean without an interval is not offered for pasting. */
  private Text forPaper(Group group) {
    return Text.fill(
        "%s %smean resultant length was %s",
        hasGroups()
            ? Text.fill("In '%s' (n = %s), the", group.name(), Formats.count(group.n()))
            : "The",
        group.mean().hasInterval()
            ? Text.fill("%s was %s, and the ", mean(), withInterval(group.mean(), Angles::wrap))
            : "",
        Formats.fixed(group.resultantLength(), 2));
  }

  private Text withInterval(Direction direction, DoubleUnaryOperator range) {
    return Text.of(
        shown(direction.estimate(), direction),
        " " + unit,
        direction.hasInterval() ? Text.fill(" (95% interval %s)", interval(direction, range)) : "");
  }

  private Text interval(Direction direction, DoubleUnaryOperator range) {
    double low = range.applyAsDouble(direction.low());
    double high = range.applyAsDouble(direction.high());
    return direction.hasInterval()
        ? Text.of(
            shown(low, direction), low > high ? " through 0 to " : " to ", shown(high, direction))
        : Formats.NONE;
  }

  /** With two digits of its interval's width, and at least three of a whole turn. */
  private Text shown(double radians, Direction direction) {
    double resolution = Math.min(1, direction.hasInterval() ? direction.halfWidth() : 1);
    int places = 1 - (int) Math.floor(StrictMath.log10(unit.fromRadians(resolution)));
    return Formats.fixed(unit.fromRadians(radians), Math.max(0, places));
  }

  @Override
  public void addTo(JsonObject json) {
    JsonArray groups = new JsonArray();
    for (Group group : directions.groups()) {
      JsonObject one = new JsonObject();
      one.addProperty("name", group.name());
      one.addProperty("n", group.n());
      one.add("mean_direction", toJson(group.mean()));
      one.addProperty("resultant_length", group.resultantLength());
      groups.add(one);
    }
    json.add("groups", groups);
    directions.difference().ifPresent(turn -> json.add("difference", toJson(turn)));
    json.addProperty("rounding", Math.max(analysis.resampling().step(), analysis.data().step()));
  }

  private static JsonObject toJson(Direction direction) {
    JsonObject json = new JsonObject();
    json.add("estimate", Output.number(direction.estimate()));
    json.add("interval", Output.interval(direction.low(), direction.high()));
    return json;
  }

  private Direction first() {
    return directions.groups().get(0).mean();
  }

  private boolean hasGroups() {
    return !analysis.data().groups().isEmpty();
  }

  private String mean() {
    return unit.isAxial() ? "mean axis" : "mean direction";
  }
}
