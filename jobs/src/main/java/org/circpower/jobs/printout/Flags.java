package org.circpower.jobs.printout;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.circpower.internal.text.RemediableException;
import org.circpower.internal.text.Remedy;
import org.circpower.internal.text.Setting;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Warning;

/** Puts the engine's advice into the words of the command line. */
public final class Flags {
  private Flags() {}

  public static String name(Setting setting) {
    return "--" + setting.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static List<Text> worded(List<Warning> warnings) {
    return warnings.stream().map(one -> one.worded(remedy -> Optional.of(advice(remedy)))).toList();
  }

  /** A message that was built from those of these failures, with their advice as flags. */
  public static String reworded(String message, List<Throwable> failures) {
    String reworded = message;
    for (Throwable failure : failures) {
      if (failure instanceof RemediableException fault && fault.remedy().isPresent()) {
        Remedy remedy = fault.remedy().orElseThrow();
        Optional<String> plain = remedy.forLibrary();
        reworded =
            plain.isPresent()
                ? reworded.replace(plain.orElseThrow(), advice(remedy))
                : reworded + " " + advice(remedy);
      }
    }
    return reworded;
  }

  private static String advice(Remedy remedy) {
    return remedy.naming(
        remedy.setting() == Setting.HEAP
            ? "CIRCPOWER_HEAP=" + remedy.value()
            : (name(remedy.setting()) + " " + remedy.value()).strip());
  }
}
