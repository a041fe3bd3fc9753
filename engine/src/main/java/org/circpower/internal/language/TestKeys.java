package org.circpower.internal.language;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.circpower.internal.language.Node.Entry;
import org.circpower.internal.language.Node.Word;
import org.circpower.internal.scripts.LoadedScripts;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.study.TestSettings;
import org.circpower.internal.text.Formats;

/** The keys that say how a study's tests are calibrated, compared and stored. */
final class TestKeys {
  private static final int MAX_PERMUTATIONS = 10_000_000;

  private final Map<String, Entry> entries;
  private final List<HypothesisTest> tests;
  private final Design design;
  private final Cell cell;
  private final LoadedScripts scripts;

  /** {@code cell} is any of the study's. */
  TestKeys(
      Map<String, Entry> entries,
      List<HypothesisTest> tests,
      Design design,
      Cell cell,
      LoadedScripts scripts) {
    this.entries = entries;
    this.tests = tests;
    this.design = design;
    this.cell = cell;
    this.scripts = scripts;
  }

  /** A study without tests ignores these keys, as it ignores {@code alpha}. */
  TestSettings settings(double smallestAlpha) {
    if (tests.isEmpty()) {
      return TestSettings.DEFAULT;
    }
    List<Calibration> calibrations =
        entry("calibrations").map(this::calibrations).orElse(TestSettings.DEFAULT.calibrations());
    TestSettings settings =
        new TestSettings(
            calibrations,
            word("permutations")
                .map(word -> permutations(word, calibrations))
                .orElse(TestSettings.DEFAULT.permutations()),
            word("compare").map(this::reference),
            word("keep")
                .map(word -> NumberParser.whole("keep", word, 0, StudyKeys.MAX_REPLICATES))
                .orElse(0L));
    if (settings.permutes()) {
      checkResolution(settings.permutations(), smallestAlpha);
    }
    settings.reference().ifPresent(reference -> checkComparable(reference, settings));
    return settings;
  }

  private List<Calibration> calibrations(Entry entry) {
    List<Calibration> chosen =
        entry.words().stream().map(TestKeys::calibration).distinct().sorted().toList();
    if (chosen.contains(Calibration.PERMUTATION) && !design.isPermutable()) {
      throw entry
          .value()
          .error(
              "a sample of %s has nothing to permute. Use the calibration empirical, which is its exact test"
                  .formatted(design.inWords()));
    }
    for (HypothesisTest test : tests) {
      List<Calibration> offered = TestSettings.offered(test, design, cell);
      if (Collections.disjoint(offered, chosen)) {
        throw entry
            .value()
            .error(
                "test %s has none of these calibrations. It has: %s"
                    .formatted(test.id(), Names.listed(names(offered))));
      }
    }
    return chosen;
  }

  private static Calibration calibration(Word word) {
    List<String> allowed = names(List.of(Calibration.values()));
    if (!allowed.contains(word.text())) {
      throw Names.unknown("calibration", word, allowed);
    }
    return Calibration.of(word.text());
  }

  private static int permutations(Word word, List<Calibration> calibrations) {
    if (!calibrations.contains(Calibration.PERMUTATION)) {
      throw word.error(
          "permutations has no effect unless calibrations has permutation, as in"
              + " 'calibrations: [empirical, permutation]'");
    }
    return (int) NumberParser.whole("permutations", word, 1, MAX_PERMUTATIONS);
  }

  private void checkResolution(int permutations, double alpha) {
    if (1 / (1.0 + permutations) > alpha) {
      throw entry("permutations")
          .or(() -> entry("calibrations"))
          .orElseThrow()
          .value()
          .error(
              "%s permutations never give a p-value as small as alpha = %s. Set permutations to %s or more"
                  .formatted(
                      Formats.count(permutations),
                      Formats.typed(alpha),
                      Formats.count((long) Math.ceil(1 / alpha - 1))));
    }
  }

  private HypothesisTest reference(Word id) {
    String named = Names.findTest(id, design, tests, scripts).id();
    return tests.stream()
        .filter(test -> test.id().equals(named))
        .findFirst()
        .orElseThrow(
            () ->
                id.error(
                    "compare must be one of the study's tests (%s), not %s"
                        .formatted(Names.listed(Names.ids(tests)), id.shown())));
  }

  private void checkComparable(HypothesisTest reference, TestSettings settings) {
    List<Calibration> own = settings.calibrationsOf(reference, cell);
    if (tests.stream()
        .filter(test -> !test.id().equals(reference.id()))
        .allMatch(test -> Collections.disjoint(own, settings.calibrationsOf(test, cell)))) {
      throw word("compare")
          .orElseThrow()
          .error("compare needs another test that shares a calibration with " + reference.id());
    }
  }

  private static List<String> names(List<Calibration> calibrations) {
    return calibrations.stream().map(Calibration::toString).toList();
  }

  private Optional<Entry> entry(String key) {
    return Optional.ofNullable(entries.get(key));
  }

  private Optional<Word> word(String key) {
    return entry(key).map(Entry::word);
  }
}
