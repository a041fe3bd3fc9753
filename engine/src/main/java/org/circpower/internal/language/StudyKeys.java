package org.circpower.internal.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.language.Node.Entry;
import org.circpower.internal.language.Node.Mapping;
import org.circpower.internal.language.Node.Word;
import org.circpower.internal.scripts.LoadedScripts;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.ModelStudies;
import org.circpower.internal.study.ResultTable;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.study.TestSettings;
import org.circpower.internal.text.BadInputException;

/**
 * The keys of a study, from a file or from the builder, and every rule that they must meet.
 * docs/reference/studies.md describes the language.
 */
public final class StudyKeys {
  private static final List<String> KEYS =
      List.of(
          "name",
          "seed",
          "model",
          "grid",
          "tests",
          "estimators",
          "alpha",
          "replicates",
          "null_replicates",
          "precision",
          "calibrations",
          "permutations",
          "compare",
          "keep");

  /** Stands for a letter that could not be decoded. */
  public static final String UNKNOWN_LETTER = "\uFFFD";

  private static final String GRID_PREFIX = "grid.";
  static final long MAX_REPLICATES = 1_000_000_000_000L;
  private static final int MAX_NAME_LENGTH = 200;
  private static final long DEFAULT_SEED = 1;
  private static final double DEFAULT_ALPHA = 0.05;
  private static final long DEFAULT_REPLICATES = 10_000;
  private static final long DEFAULT_NULL_REPLICATES = 100_000;
  private static final long DEFAULT_CAP = 10_000_000;

  private Word origin = new Word("", "");
  private String defaultName = "study";
  private List<String> notes = List.of();
  private LoadedScripts scripts = LoadedScripts.NONE;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Entry> gridOverrides = new LinkedHashMap<>();

  /**
   * Names the file that the keys come from, which is blamed for what the study as a whole lacks.
   */
  public void setFile(String path) {
    origin = new Word(path, "");
    defaultName = path.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?i)(?<=.)\\.ya?ml$", "");
  }

  /** Scripts cannot be named by a key, so that a study file alone runs no code. */
  public void setScripts(LoadedScripts loaded) {
    scripts = loaded;
  }

  /**
   * Warnings about values that the last {@link #definition} may have read otherwise than the user
   * meant.
   */
  public List<String> notes() {
    return notes;
  }

  public void putAll(Mapping keys) {
    keys.allowOnly(KEYS, "key");
    entries.putAll(keys.entries());
  }

  /** Replaces a key of the study, or of every block of its grid. An empty value removes a key. */
  public void override(Entry entry) {
    if (!KEYS.contains(entry.name())) {
      String name =
          entry.name().substring(entry.name().startsWith(GRID_PREFIX) ? GRID_PREFIX.length() : 0);
      gridOverrides.put(name, new Entry(new Word(entry.key().where(), name), entry.value()));
    } else if (entry.value() instanceof Word word && word.text().isEmpty()) {
      entries.remove(entry.name());
    } else {
      entries.put(entry.name(), entry);
    }
  }

  /**
   * Checks the study. A {@link BadInputException} gives the place and the cause of the first fault.
   */
  public ModelStudies definition() {
    ModelGrids grids =
        new ModelGrids(
            entry("grid").orElseThrow(() -> origin.error("a study needs a grid of cells")),
            word(ModelGrids.MODEL),
            id -> Names.model(id, origin.where(), scripts),
            gridOverrides,
            KEYS);
    notes = grids.all().stream().flatMap(grid -> grid.notes().stream()).distinct().toList();
    List<StudyDefinition> studies = new ArrayList<>();
    for (Grid grid : grids.all()) {
      StudyDefinition study = definition(grid, grids.all().size() > 1);
      checkColumnNames(study, grids.nameOf(study.model()));
      studies.add(study);
    }
    return new ModelStudies(List.copyOf(studies));
  }

  private StudyDefinition definition(Grid grid, boolean amongOthers) {
    Model model = grid.model();
    List<Cell> cells = grid.cells();
    List<HypothesisTest> tests = components("tests", id -> test(id, model, amongOthers), cells);
    List<Estimator> estimators = components("estimators", id -> estimator(id, model), cells);
    if (tests.isEmpty() && estimators.isEmpty()) {
      throw origin.error("a study needs tests or estimators; circpower list MODEL names them");
    }
    OptionalDouble precision =
        word("precision").stream().mapToDouble(word -> fraction("precision", word)).findFirst();
    TestSettings settings =
        new TestKeys(entries, tests, model.design(), cells.get(0), scripts)
            .settings(Collections.min(alphas()));
    return new StudyDefinition(
        name(),
        word("seed")
            .map(seed -> NumberParser.whole("seed", seed, Long.MIN_VALUE, Long.MAX_VALUE))
            .orElse(DEFAULT_SEED),
        model,
        cells,
        grid.ties(),
        tests,
        estimators,
        alphas(),
        count("replicates", precision.isPresent() ? DEFAULT_CAP : DEFAULT_REPLICATES),
        count("null_replicates", precision.isPresent() ? DEFAULT_CAP : DEFAULT_NULL_REPLICATES),
        precision,
        settings,
        Optional.empty());
  }

  /** Only a plug-in or a script can fail this. Any study with tests may be solved. */
  private void checkColumnNames(StudyDefinition study, Word model) {
    List<ResultTable<?>> tables = new ArrayList<>(study.tables());
    tables.addAll(ResultTable.of(true, !study.tests().isEmpty(), false, false, false));
    if (study.settings().keep() > 0) {
      tables.add(ResultTable.REPLICATES);
    }
    Set<String> taken = new HashSet<>(Set.of("model", Cell.SIZE));
    tables.forEach(table -> table.fields().forEach(field -> taken.add(field.name())));
    for (Parameter parameter : study.model().parameters()) {
      if (taken.contains(parameter.name())) {
        throw model.error(
            "the plug-in %s must rename its parameter %s: the result tables have such a column"
                .formatted(study.model().id(), parameter.name()));
      }
    }
  }

  private String name() {
    Optional<Word> given = word("name");
    if (given.isEmpty()) {
      return defaultName;
    }
    Word word = given.get();
    String name = word.text();
    if (name.length() > MAX_NAME_LENGTH || name.chars().anyMatch(Character::isISOControl)) {
      throw word.error("name must be one line of at most " + MAX_NAME_LENGTH + " characters");
    }
    if (name.contains(UNKNOWN_LETTER)) {
      throw word.error("the name has letters in an unknown encoding; save the file as UTF-8");
    }
    return name;
  }

  private <T extends Component> List<T> components(
      String key, Function<Word, T> finder, List<Cell> cells) {
    Map<String, T> byId = new LinkedHashMap<>();
    for (Word id : words(key)) {
      T found = finder.apply(id);
      if (byId.putIfAbsent(found.id(), found) == null) {
        cells.forEach(cell -> Grid.validated(cell, found, id));
      }
    }
    return List.copyOf(byId.values());
  }

  private HypothesisTest test(Word id, Model model, boolean amongOthers) {
    List<HypothesisTest> offered = Catalog.tests(model);
    HypothesisTest test = Names.findTest(id, model.design(), offered, scripts);
    if (!test.appliesTo(model)) {
      throw id.error(
          "test "
              + id.shown()
              + " does not apply to model "
              + model.id()
              + Names.otherRows(test, model.design())
              + (amongOthers ? ", and every test of a study must apply to all its models" : "")
              + ". Allowed: "
              + Names.listed(Names.ids(offered)));
    }
    return test;
  }

  private static Estimator estimator(Word id, Model model) {
    return Names.find(
        model.id() + " estimator",
        id,
        name -> Catalog.estimator(model, name),
        Names.ids(model.estimators()));
  }

  private List<Double> alphas() {
    List<Double> alphas =
        words("alpha").stream().map(word -> fraction("alpha", word)).distinct().toList();
    return alphas.isEmpty() ? List.of(DEFAULT_ALPHA) : alphas;
  }

  private static double fraction(String key, Word word) {
    double value = NumberParser.decimal(key, word).doubleValue();
    if (!(value > 0 && value < 1)) {
      throw word.error(key + " must lie between 0 and 1, as 0.05 does for 5%, not " + word.shown());
    }
    return value;
  }

  private long count(String key, long otherwise) {
    return word(key)
        .map(word -> NumberParser.whole(key, word, 1, MAX_REPLICATES))
        .orElse(otherwise);
  }

  private Optional<Entry> entry(String key) {
    return Optional.ofNullable(entries.get(key));
  }

  private Optional<Word> word(String key) {
    return entry(key).map(Entry::word);
  }

  private List<Word> words(String key) {
    return entry(key).map(Entry::words).orElse(List.of());
  }
}
