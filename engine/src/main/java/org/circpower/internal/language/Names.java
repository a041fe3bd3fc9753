package org.circpower.internal.language;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Designs;
import org.circpower.internal.language.Node.Word;
import org.circpower.internal.scripts.LoadedScripts;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.ResultTable;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Setting;

/** Looks names up, and offers the nearest right one for a wrong one. */
public final class Names {
  private static final int LONGEST_COMPARED = 100;

  private Names() {}

  /** A pilot's data are looked for beside the study file, whose path may be empty. */
  public static Model model(Word id, String studyFile, LoadedScripts scripts) {
    return find(
        "model",
        id,
        name ->
            PilotFiles.model(name, studyFile)
                .or(() -> Catalog.model(name, scripts.beside(ResultTable.columnNames()))),
        offered(Catalog.listedModels(), scripts));
  }

  /** Finds a model, test or estimator. {@code offered} is for the message when there is none. */
  static <T> T find(
      String kind, Word id, Function<String, Optional<T>> catalog, List<String> offered) {
    Optional<T> found;
    try {
      found = catalog.apply(id.text());
    } catch (IllegalArgumentException unusable) {
      throw id.error(unusable);
    }
    return found.orElseThrow(() -> unknown(kind, id, offered));
  }

  static HypothesisTest findTest(
      Word id, Design design, List<HypothesisTest> offered, LoadedScripts scripts) {
    return find(
        "test",
        id,
        name -> Catalog.test(DirectionOption.inStudy(id), design, scripts),
        offered(offered, scripts));
  }

  private static List<String> offered(List<? extends Component> known, LoadedScripts scripts) {
    return Stream.concat(ids(known).stream(), scripts.names().stream()).distinct().toList();
  }

  static BadInputException unknown(String kind, Word name, List<String> allowed) {
    BadInputException error =
        name.error("unknown " + kind + " " + name.shown() + offer(name.text(), allowed));
    return kind.matches("test|model")
        ? new BadInputException(
            error.getMessage() + ".", Setting.SCRIPTS.advised("A function of your own needs %s"))
        : error;
  }

  /** Ends a sentence about a wrong name, with the nearest right one and then all of them. */
  public static String offer(String name, List<String> allowed) {
    String typed = name.toLowerCase(Locale.ROOT);
    String guess =
        allowed.stream()
            .filter(candidate -> typed.length() <= LONGEST_COMPARED)
            .min(Comparator.comparingInt(candidate -> distance(typed, candidate)))
            .filter(nearest -> isNear(typed, nearest))
            .map(nearest -> "; did you mean " + nearest + "?")
            .orElse(".");
    return guess + " Allowed: " + listed(allowed);
  }

  static List<String> ids(List<? extends Component> definitions) {
    return definitions.stream().map(Component::id).toList();
  }

  static String listed(List<String> names) {
    return names.isEmpty() ? "none" : String.join(", ", names);
  }

  private static boolean isNear(String typed, String name) {
    return 3 * distance(typed, name) <= 2 * Math.max(typed.length(), name.length());
  }

  /** Levenshtein's distance. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }

  /** Continues a refusal of the test, if the cause is that it takes other rows than these. */
  static String otherRows(HypothesisTest test, Design design) {
    List<String> taken = Designs.ALL.stream().filter(test::accepts).map(Design::inWords).toList();
    return test.accepts(design) || taken.isEmpty()
        ? ""
        : ": it takes %s, not %s".formatted(String.join(" or ", taken), design.inWords());
  }

  /** A test that can be run on such data. */
  public static HypothesisTest test(Word id, Design design, LoadedScripts scripts) {
    HypothesisTest test = findTest(id, design, Catalog.tests(design), scripts);
    if (!test.accepts(design)) {
      throw id.error(
          "test "
              + id.shown()
              + " cannot be run on these data"
              + otherRows(test, design)
              + ". Allowed: "
              + listed(ids(Catalog.tests(design))));
    }
    return test;
  }
}
