package org.circpower.jobs.data;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FieldValue;
import org.circpower.jobs.data.fields.FileUnit;
import org.circpower.jobs.data.fields.HeaderWords;
import org.circpower.jobs.data.fields.Notation;
import org.circpower.jobs.data.layout.ColumnProfile;
import org.circpower.jobs.data.layout.FileLayout;
import org.circpower.jobs.data.layout.Heading;

/** Finds the columns that the user named, or the only ones that can be meant. */
final class ColumnChooser {
  private static final Pattern ELAPSED = Heading.anyWord("^t|time|step|frame");

  private final FileLayout layout;
  private final ReadOptions options;
  private final DataSource source;

  ColumnChooser(FileLayout layout, ReadOptions options, DataSource source) {
    this.options = options;
    this.layout = layout;
    this.source = source;
  }

  /** Whether nothing names a design, and the table has just one column that can be measured. */
  boolean hasOnlyOneColumn(List<Heading> filters) {
    if (!options.isDesignAssumed() || !options.columns().isEmpty() || options.groups() != null) {
      return false;
    }
    List<Heading> taken =
        Stream.of(options.counts(), options.within(), options.between())
            .filter(name -> name != null && !name.equals(ReadOptions.NONE))
            .map(this::find)
            .toList();
    List<Heading> free =
        where(h -> !taken.contains(h) && !(filters.contains(h) && !isCandidate(h)) && !isBlank(h));
    return free.size() == 1
        || free.stream().filter(h -> !(h.suggestsCounter() && namesRows(h))).count() == 1;
  }

  /**
   * The columns, with the angle first on the cylinder. The taken ones have another use, and those
   * that filter the rows are passed over if two others remain.
   */
  List<Heading> choose(List<Heading> taken, List<Heading> filters) {
    List<String> wanted = options.columns();
    if (options.design().measurements() == 1) {
      return List.of(
          wanted.isEmpty()
              ? onlyAngle(where(h -> !taken.contains(h)), filters)
              : find(wanted.get(0)));
    }
    boolean hasEnough =
        where(h -> isCandidate(h) && !taken.contains(h) && !filters.contains(h)).size() >= 2;
    List<Heading> pair =
        wanted.isEmpty()
            ? onlyPair(where(h -> !taken.contains(h) && !(hasEnough && filters.contains(h))))
            : named(wanted);
    // One weak sign, such as the name "month", is not enough to overturn the order.
    boolean angleIsSecond =
        !options.design().isAngle(1) && angleSigns(pair.get(1)) > angleSigns(pair.get(0)) + 1;
    if (angleIsSecond && wanted.isEmpty()) {
      return List.of(pair.get(1), pair.get(0));
    }
    if (angleIsSecond && options.units().isEmpty() && options.periods().isEmpty()) {
      source.doubt(
          ("--columns names the angle first, so %1$s was read as the angle and %2$s as a plain"
                  + " number. If the angle is %2$s, give --columns %3$s,%4$s. If the reading is"
                  + " right, say so by giving the angle's unit with --units.")
              .formatted(
                  pair.get(0).label(),
                  pair.get(1).label(),
                  pair.get(1).reference(),
                  pair.get(0).reference()));
    }
    return pair;
  }

  private int angleSigns(Heading heading) {
    return (layout.profile(heading).notation().isOnlyAngle() ? 6 : 0)
        + (heading.suggestsAngle() ? 2 : 0)
        + (hasUnit(heading) ? 2 : 0)
        + (heading.unit() != null && !heading.hasAngleUnit() ? 1 : 0)
        - (heading.suggestsNumber() ? 1 : 0);
  }

  private boolean hasUnit(Heading heading) {
    FileUnit written = layout.profile(heading).notation().unit();
    return heading.hasAngleUnit() || (written != null && !written.isIncidental());
  }

  private List<Heading> named(List<String> wanted) {
    List<Heading> pair = wanted.stream().map(this::find).toList();
    if (pair.get(0).equals(pair.get(1))) {
      throw source.error("--columns names %s twice.".formatted(pair.get(0).label()));
    }
    return pair;
  }

  /**
   * By exact name, else by number, else by name whatever its case and punctuation. Given columns
   * may have any names, so their numbers come first.
   */
  Heading find(String given) {
    String name = given.strip();
    String words = HeaderWords.of(name);
    Predicate<Heading> byName = heading -> heading.name().equals(name);
    Predicate<Heading> byNumber = heading -> String.valueOf(heading.index() + 1).equals(name);
    List<Heading> found =
        Stream.<Predicate<Heading>>of(
                source.isGiven() ? byNumber : byName,
                source.isGiven() ? byName : byNumber,
                heading -> !words.isEmpty() && HeaderWords.of(heading.title()).equals(words))
            .map(this::where)
            .filter(matches -> !matches.isEmpty())
            .findFirst()
            .orElseThrow(
                () ->
                    source.error(
                        "there is no column %s. The columns are %s."
                            .formatted(DataSource.quote(name), list(layout.headings()))));
    if (found.size() > 1) {
      throw source.error(
          "several columns are named %s: %s. Name one by its number."
              .formatted(DataSource.quote(name), list(found)));
    }
    return found.get(0);
  }

  private Heading onlyAngle(List<Heading> free, List<Heading> filters) {
    List<Heading> candidates = free.stream().filter(this::isCandidate).toList();
    return Stream.of(
            free,
            candidates,
            candidates.stream().filter(h -> !filters.contains(h)).toList(),
            free.stream().filter(h -> !namesRows(h) && !filters.contains(h)).toList())
        .filter(found -> found.size() == 1)
        .map(found -> found.get(0))
        .findFirst()
        .orElseThrow(
            () ->
                source.error(
                    "say with --columns which column holds the angles. The columns are %s."
                        .formatted(list(layout.headings()))));
  }

  private List<Heading> onlyPair(List<Heading> free) {
    List<Heading> candidates = candidates(free);
    List<Predicate<Heading>> narrowings =
        options.design().isAngle(1)
            ? List.of(this::hasUnit, this::isMeasured)
            : List.of(this::isMeasured);
    return narrowings.stream()
        .map(narrowing -> candidates.stream().filter(narrowing).toList())
        .filter(pair -> pair.size() == 2)
        .findFirst()
        .or(() -> Optional.of(candidates).filter(pair -> pair.size() == 2))
        .filter(pair -> !hasRival(pair, free))
        .orElseThrow(
            () ->
                tooMany(
                    free.stream()
                        .filter(h -> candidates.contains(h) || rivalDates(free).contains(h))
                        .toList()));
  }

  /** Whether a column that would be passed over is as likely to be meant. */
  private boolean hasRival(List<Heading> pair, List<Heading> free) {
    boolean areAngles =
        pair.stream().filter(Heading::suggestsAngle).count() >= options.design().angles();
    return free.stream()
            .anyMatch(h -> !pair.contains(h) && h.namesAngle() && isCandidate(h) && isMeasured(h))
        || !(areAngles || pair.containsAll(rivalDates(free)));
  }

  /** One column of dates labels the rows, but two may be the variables. */
  private List<Heading> rivalDates(List<Heading> free) {
    List<Heading> dates =
        free.stream().filter(h -> layout.profile(h).notation() == Notation.DATE).toList();
    return dates.size() > 1 ? dates : List.of();
  }

  /** Dates come last, because they usually just label the rows. */
  private List<Heading> candidates(List<Heading> free) {
    Predicate<Heading> usual = this::isCandidate;
    Predicate<Heading> any = usual.or(this::isLastResort);
    List<Heading> found = List.of();
    for (Predicate<Heading> rule : List.of(usual, any, any.or(this::holdsWholeDates))) {
      List<Heading> more = free.stream().filter(rule).toList();
      if (more.size() >= 2 && more.stream().noneMatch(this::holdsLabels)) {
        return more;
      }
      found = more.size() < 2 ? more : found;
    }
    throw source.error(
        "two columns of values are needed, but %s. The columns are %s.%s"
            .formatted(
                found.isEmpty() ? "none holds any" : "only " + found.get(0).label() + " holds any",
                list(layout.headings()),
                found.isEmpty() || !options.isDesignAssumed()
                    ? ""
                    : " To look for a preferred direction, give --columns %s. To compare groups, name their column with --groups."
                        .formatted(found.get(0).reference())));
  }

  /** A separator at the end of each line makes such a column. */
  private boolean isBlank(Heading heading) {
    return heading.title().isEmpty() && layout.profile(heading).notation() == Notation.MISSING;
  }

  private boolean holdsLabels(Heading heading) {
    ColumnProfile profile = layout.profile(heading);
    return profile.notation() == Notation.TEXT
        && 2 * profile.fields().stream().distinct().count() <= profile.fields().size()
        && profile.values().stream().noneMatch(FieldValue::isValue);
  }

  private BadInputException tooMany(List<Heading> candidates) {
    List<Heading> likeliest =
        candidates.stream()
            .sorted(
                Comparator.comparing(Heading::namesAngle)
                    .thenComparing(this::angleSigns)
                    .reversed())
            .toList();
    // Beside an angle, the example of a plain number must not be another angle.
    Heading second = likeliest.get(options.design().isAngle(1) ? 1 : likeliest.size() - 1);
    return source.error(
        "several columns could be meant: %s. Choose two by name or number, as in --columns %s,%s.%s"
            .formatted(
                list(candidates),
                likeliest.get(0).index() + 1,
                second.index() + 1,
                otherUse(candidates)));
  }

  private String otherUse(List<Heading> candidates) {
    for (Heading heading : candidates) {
      if (options.counts() == null && UnusedColumns.isNamedCounts(heading, layout)) {
        return " For a frequency table, give --counts " + heading.reference() + ".";
      }
      if (options.within() == null
          && options.between() == null
          && UnusedColumns.isNamedSubjects(heading, layout)) {
        return " For repeated subjects, give --within %1$s or --between %1$s."
            .formatted(heading.reference());
      }
    }
    return "";
  }

  /** Whether it is anything but the running time of a simulation or a logger. */
  private boolean isMeasured(Heading heading) {
    boolean isTime = heading.has(ELAPSED) || (heading.title().isEmpty() && isTitled());
    return !(isTime && !hasUnit(heading) && layout.profile(heading).increases());
  }

  private boolean isTitled() {
    return layout.headings().stream().anyMatch(heading -> !heading.title().isEmpty());
  }

  private boolean holdsDates(Heading heading) {
    return layout.profile(heading).notation().isCalendar();
  }

  /** Spaces part a timestamp into an untitled date and a time, which are not two variables. */
  private boolean holdsWholeDates(Heading heading) {
    boolean isBeforeTime =
        layout.profiles().stream()
            .skip(heading.index() + 1L)
            .limit(1)
            .anyMatch(next -> next.notation() == Notation.CLOCK);
    return holdsDates(heading) && !(isBeforeTime && heading.title().isEmpty());
  }

  private boolean isCandidate(Heading heading) {
    return heading.hasAngleUnit()
        || (layout.profile(heading).holdsValues() && !holdsDates(heading) && !namesRows(heading));
  }

  private boolean namesRows(Heading heading) {
    ColumnProfile profile = layout.profile(heading);
    return profile.countsRows()
        || (isTitled() && heading.suggestsCounter() && profile.numbersRows());
  }

  /** With nothing better, a column that is empty, mistyped or 1, 2, 3, … gets its own message. */
  private boolean isLastResort(Heading heading) {
    ColumnProfile profile = layout.profile(heading);
    if (layout.headings().size() == 2 && !holdsDates(heading)) {
      return !(heading.suggestsCounter() && profile.countsRows() && !layout.header().isEmpty());
    }
    return profile.notation() == Notation.MISSING && !heading.title().isEmpty();
  }

  private List<Heading> where(Predicate<Heading> condition) {
    return layout.headings().stream().filter(condition).toList();
  }

  private static String list(List<Heading> headings) {
    return DataSource.list(
        headings.stream()
            .map(
                each ->
                    (each.index() + 1)
                        + (each.title().isEmpty() ? "" : " " + DataSource.quote(each.title())))
            .toList());
  }
}
