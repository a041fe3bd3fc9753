package org.circpower.internal.catalog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.model.circula.CirculaModel;
import org.circpower.internal.model.conditionals.CosineModel;
import org.circpower.internal.model.conditionals.SineModel;
import org.circpower.internal.model.cylinder.CylinderModel;
import org.circpower.internal.model.functional.FunctionalModel;
import org.circpower.internal.model.oneangle.OneAngleModel;
import org.circpower.internal.model.pilot.PilotModel;
import org.circpower.internal.model.twogroups.TwoGroupsModel;
import org.circpower.internal.model.wrappednormal.WrappedNormalModel;
import org.circpower.internal.plugins.Plugins;
import org.circpower.internal.scripts.LoadedScripts;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.statistics.GeneralTests;
import org.circpower.internal.statistics.TorusTests;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Text;

/** Every model, test and estimator by name. Each command takes its choices from here. */
public final class Catalog {
  /** A model brings its own estimators and tests. The first is the default. */
  private static final List<Model> MODELS =
      List.of(
          BvmModel.INSTANCE,
          CylinderModel.INSTANCE,
          FunctionalModel.INSTANCE,
          SineModel.INSTANCE,
          CosineModel.INSTANCE,
          WrappedNormalModel.INSTANCE,
          CirculaModel.INSTANCE,
          OneAngleModel.INSTANCE,
          TwoGroupsModel.INSTANCE);

  /** Tests for different designs may share an id. */
  private static final List<HypothesisTest> TESTS =
      Stream.concat(
              Stream.of(TorusTests.ALL, GeneralTests.onTorus()), MODELS.stream().map(Model::tests))
          .flatMap(List::stream)
          .toList();

  /** The model that is made from data, and so is not among {@link #models}. */
  public static final String PILOT = PilotModel.NAME;

  private Catalog() {}

  public static List<Model> models() {
    return MODELS;
  }

  /** With a pilot that has no rows, for whatever only describes them. */
  public static List<Model> listedModels() {
    return Stream.concat(MODELS.stream(), Stream.of(PilotModel.LISTED)).toList();
  }

  /** The model that resamples these rows, under this id and with these doubts about them. */
  public static Model pilot(String id, Observations rows, List<Text> doubts) {
    return new PilotModel(id, rows, doubts);
  }

  /** The design of rows that hold so many angles, and perhaps a group, but nothing else. */
  public static Design design(int angles, boolean hasGroups) {
    return MODELS.stream()
        .map(Model::design)
        .filter(one -> one.angles() == angles && one.measurements() == angles)
        .filter(one -> one.hasGroups() == hasGroups)
        .findFirst()
        .orElseThrow();
  }

  public static List<HypothesisTest> tests() {
    return TESTS;
  }

  /** Those that can be run on such data. */
  public static List<HypothesisTest> tests(Design design) {
    return TESTS.stream().filter(test -> test.accepts(design)).toList();
  }

  public static boolean hasTestWithOption(Design design, String option) {
    return tests(design).stream().anyMatch(test -> test.options().containsKey(option));
  }

  /** Those that a study of the model can have. */
  public static List<HypothesisTest> tests(Model model) {
    return TESTS.stream().filter(test -> test.appliesTo(model)).toList();
  }

  /** The test to report on data. */
  public static HypothesisTest defaultTest(Design design) {
    return test(design.defaultTest(), design).orElseThrow();
  }

  /** A built-in model with any options, or a plug-in, with the errors of {@link Plugins}. */
  public static Optional<Model> model(String name) {
    return configure(MODELS, ComponentName.parse(name), Model::options)
        .or(() -> Plugins.model(name));
  }

  /** The same, or a function of the scripts. */
  public static Optional<Model> model(String name, LoadedScripts scripts) {
    refuseAmbiguous(name, MODELS, scripts);
    return scripts.model(name).or(() -> model(name));
  }

  /**
   * A built-in test, in its form for such rows if it has one; or a plug-in, with the errors of
   * {@link Plugins}.
   */
  public static Optional<HypothesisTest> test(String name, Design design) {
    return configure(tests(design), ComponentName.parse(name), HypothesisTest::options)
        .or(() -> test(name))
        .or(() -> Plugins.test(name, design));
  }

  /**
   * A built-in test with any options. Of tests that share the name it is the one for two angles.
   */
  public static Optional<HypothesisTest> test(String name) {
    return configure(TESTS, ComponentName.parse(name), HypothesisTest::options);
  }

  /** A test for such rows, or a function of the scripts. */
  public static Optional<HypothesisTest> test(String name, Design design, LoadedScripts scripts) {
    refuseAmbiguous(name, TESTS, scripts);
    return scripts.test(name, design).or(() -> test(name, design));
  }

  private static void refuseAmbiguous(
      String name, List<? extends Component> builtIn, LoadedScripts scripts) {
    String id = ComponentName.parse(name).id();
    if (scripts.names().contains(id) && find(builtIn, id).isPresent()) {
      throw new BadInputException(id + " is built in, and a script defines it too: rename yours");
    }
  }

  /** Estimators of different models may share an id. */
  public static Optional<Estimator> estimator(Model model, String id) {
    return find(model.estimators(), id);
  }

  private static <T extends Component> Optional<T> configure(
      List<T> components,
      ComponentName name,
      Function<T, Map<String, Function<String, T>>> options) {
    Optional<T> found = find(components, name.id());
    for (Map.Entry<String, String> option : name.options().entrySet()) {
      found =
          found
              .map(options)
              .map(
                  setters -> {
                    Function<String, T> setter = setters.get(option.getKey());
                    if (setter == null) {
                      throw new BadInputException(
                          "%s has no option '%s'. Allowed: %s"
                              .formatted(
                                  name.id(),
                                  option.getKey(),
                                  setters.isEmpty()
                                      ? "none"
                                      : String.join(", ", new TreeSet<>(setters.keySet()))));
                    }
                    return setter.apply(option.getValue());
                  });
    }
    return found;
  }

  private static <T extends Component> Optional<T> find(List<T> components, String id) {
    return components.stream().filter(component -> component.id().equals(id)).findFirst();
  }
}
