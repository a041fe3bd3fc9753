package org.circpower.jobs.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FieldValue;
import org.circpower.jobs.data.layout.Heading;
import org.circpower.jobs.data.rows.DataRow;

/** Numbers the labels of one column, such as subjects or treatments, as they first appear. */
final class LabelReader {
  /** Fewer words than among numbers mean a missing value: "none" and "-" may be treatments. */
  private static final Pattern MISSING =
      Pattern.compile("|na|nan|#?n/a|<na>|null|\\.", Pattern.CASE_INSENSITIVE);

  private final Predicate<String> missing;
  private final Heading heading;
  private final MissingCodes codes;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final IntStream.Builder byRow = IntStream.builder();

  LabelReader(Heading heading, MissingCodes codes, DataSource source) {
    this.missing = source.isGiven() ? FieldValue.ABSENT::equals : MISSING.asMatchPredicate();
    this.heading = heading;
    this.codes = codes;
  }

  Heading heading() {
    return heading;
  }

  boolean isMissing(DataRow row) {
    String label = row.field(heading.index());
    return missing.test(label)
        || (!numbers.containsKey(label) && codes.marks(label, FieldValue.of(label)));
  }

  void add(DataRow row) {
    byRow.add(numbers.computeIfAbsent(row.field(heading.index()), unseen -> numbers.size()));
  }

  /** The number of each row that was added. */
  IntStream.Builder byRow() {
    return byRow;
  }

  List<String> labels() {
    return numbers.keySet().stream().map(DataSource::printable).toList();
  }
}
