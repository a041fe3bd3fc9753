package org.circpower.internal.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.circpower.internal.language.Node.Word;

/**
 * Tells the commas of a list from those in {@code mine(a=1, b=2)}, and from what may be decimal
 * commas. A doubtful one stays inside its word, where {@link NumberParser} refuses it, so that
 * {@code [0,5, 1,5]} is never read as four values.
 */
public final class Commas {
  private static final Pattern DOUBTFUL = Pattern.compile("[-+]?\\d+,\\d+");

  /** A name with an option, whose bracket is not yet closed. */
  private static final Pattern OPEN_OPTIONS = Pattern.compile("[^()]+\\([^()=]+=[^)]*");

  private Commas() {}

  /** The items of a list without brackets. */
  static List<Node> split(Word word) {
    List<Node> items = new ArrayList<>();
    for (String group : word.text().split(",\\s", -1)) {
      String[] parts = isDoubtful(group) ? new String[] {group} : group.split(",", -1);
      Arrays.stream(parts).forEach(part -> items.add(new Word(word.where(), part.strip())));
    }
    return rejoinOptions(items);
  }

  /**
   * The items of a list in brackets, given as groups with no space after any comma inside a group.
   */
  public static List<Node> join(List<List<Node>> groups) {
    List<Node> items = new ArrayList<>();
    for (List<Node> group : groups) {
      if (groups.size() > 1
          && group.size() == 2
          && group.get(0) instanceof Word whole
          && group.get(1) instanceof Word fraction
          && isDoubtful(whole.text() + "," + fraction.text())) {
        items.add(new Word(whole.where(), whole.text() + "," + fraction.text()));
      } else {
        items.addAll(group);
      }
    }
    return rejoinOptions(items);
  }

  /** Makes one item again of a name that was cut at the commas between its options. */
  private static List<Node> rejoinOptions(List<Node> items) {
    List<Node> whole = new ArrayList<>();
    for (Node item : items) {
      int last = whole.size() - 1;
      if (last >= 0
          && whole.get(last) instanceof Word start
          && OPEN_OPTIONS.matcher(start.text()).matches()
          && item instanceof Word rest) {
        whole.set(last, new Word(start.where(), start.text() + ", " + rest.text()));
      } else {
        whole.add(item);
      }
    }
    for (Node item : whole) {
      if (item instanceof Word word && OPEN_OPTIONS.matcher(word.text()).matches()) {
        throw word.error(word.shown() + " lacks its closing bracket");
      }
    }
    return whole;
  }

  private static boolean isDoubtful(String text) {
    return DOUBTFUL.matcher(text.strip()).matches();
  }
}
