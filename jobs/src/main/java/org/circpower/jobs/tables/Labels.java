package org.circpower.jobs.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.circpower.internal.comparison.CalibratedTest;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.store.StudyMetadata;

/**
 * A study's models, tests and estimators by their readable names. A terminal shows the ids instead.
 */
public record Labels(StudyMetadata study) {
  /** The name with what the test takes as given: "LRT case 3 (q known)". */
  public Text of(String id) {
    Text full = Text.of(name(id), told(id).between(" (", ")"));
    return idSaysAll(id) ? full.typedAs(id) : full;
  }

  /** With the calibration too: "LRT case 3 (q known; asymptotic)". */
  public Text of(CalibratedTest test) {
    Text details = Text.join("; ", List.of(told(test.test()), Text.of(test.calibration())));
    Text full = Text.of(name(test.test()), details.between(" (", ")"));
    return idSaysAll(test.test())
        ? full.typedAs(test.test() + " (" + test.calibration() + ")")
        : full;
  }

  /** For a heading, above a {@link #key}: the name alone, unless another shares it. */
  public Text brief(String id) {
    return isShared(id, ReadableName::name) ? of(id).typedAs(id) : name(id);
  }

  public Text brief(CalibratedTest test) {
    return Text.of(brief(test.test()), ", ", test.calibration());
  }

  /** Sentences that say what the brief names leave out. */
  public Text key(List<String> ids) {
    Map<Text, List<Text>> byTold = new LinkedHashMap<>();
    for (String id : ids) {
      if (!told(id).isEmpty() && !isShared(id, ReadableName::name)) {
        byTold.computeIfAbsent(told(id), any -> new ArrayList<>()).add(name(id));
      }
    }
    List<Text> sentences = new ArrayList<>();
    byTold.forEach((told, names) -> sentences.add(Text.fill("%s: %s.", Text.list(names), told)));
    return Text.join(" ", sentences);
  }

  /** A model's name without its options. Models that share one are numbered. */
  public Text model(String id) {
    String name = study.nameOf(id).name();
    List<String> alike =
        study.modelIds().stream().filter(one -> study.nameOf(one).name().equals(name)).toList();
    return Text.of(
        Symbols.phrase(name).typedAs(told(id).isEmpty() ? id : ComponentName.parse(id).id()),
        alike.size() > 1 ? " " + (alike.indexOf(id) + 1) : "");
  }

  /** What {@link #model} leaves out. */
  public Text options(String model) {
    return told(model);
  }

  /** What follows "with" or "use": "permutation p-values". */
  public static Text of(Calibration calibration) {
    return Text.of(
        calibration, calibration == Calibration.PERMUTATION ? " p-values" : " critical values");
  }

  /** Whether all that it takes as given are the options that its id shows. */
  private boolean idSaysAll(String id) {
    return !told(id).isEmpty() && study.nameOf(id).told().equals(ReadableName.ofId(id).told());
  }

  private Text name(String id) {
    return isShared(id, Function.identity())
        ? Text.of(id)
        : Symbols.phrase(study.nameOf(id).name()).typedAs(id);
  }

  private Text told(String id) {
    return Symbols.phrase(study.nameOf(id).told());
  }

  private boolean isShared(String id, Function<ReadableName, ?> part) {
    Object own = part.apply(study.nameOf(id));
    return Stream.concat(study.tests().stream(), study.estimators().stream())
        .anyMatch(other -> !other.equals(id) && own.equals(part.apply(study.nameOf(other))));
  }
}
