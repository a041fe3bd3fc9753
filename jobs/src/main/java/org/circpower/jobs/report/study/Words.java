package org.circpower.jobs.report.study;

import java.util.List;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;

/** Phrases that several chapters use. Every noun that is counted takes an s in the plural. */
final class Words {
  private Words() {}

  static String count(long count, String noun) {
    return Formats.count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** "3 of 18 settings", "all 18 settings", or "the one setting". */
  static String share(long part, long whole, String noun) {
    if (part == whole) {
      return whole == 1 ? "the one " + noun : "all " + count(whole, noun);
    }
    return Formats.count(part) + " of " + count(whole, noun);
  }

  /** As in a sentence: "a, b or c". */
  static Text either(List<Text> items) {
    int last = items.size() - 1;
    return Text.join(" or ", List.of(Text.join(", ", items.subList(0, last)), items.get(last)));
  }

  /** A sentence that says what was left out, or nothing if all is shown. */
  static Text shown(int part, int whole, String noun, String rest) {
    return part == whole ? Text.EMPTY : Text.of("Shown: ", share(part, whole, noun), rest, ".");
  }
}
