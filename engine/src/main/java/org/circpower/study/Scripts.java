package org.circpower.study;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.circpower.internal.scripts.ScriptFiles;
import org.circpower.internal.scripts.ScriptLanguage;
import org.circpower.internal.study.Facade;

/**
 * R and Python files whose functions a study may name as its model and its tests. See
 * docs/reference/extending.md. Instances are immutable.
 */
public final class Scripts extends Facade<ScriptFiles> {
  private Scripts(ScriptFiles files) {
    super(files);
  }

  /** Local files whose names end in {@code .R} or {@code .py}. Executors are sent their text. */
  public static Scripts of(Path... files) {
    return new Scripts(new ScriptFiles(List.of(files), Map.of(), ScriptFiles.USUAL_TIMEOUT));
  }

  /** The program that runs R, here and on the executors, in place of {@code Rscript}. */
  public Scripts rscript(String program) {
    return new Scripts(inside(this).with(ScriptLanguage.R, program));
  }

  /** The same in place of {@code python3}. */
  public Scripts python(String program) {
    return new Scripts(inside(this).with(ScriptLanguage.PYTHON, program));
  }

  /** How long one call of a function may take before it fails, in place of a minute. */
  public Scripts timeout(Duration limit) {
    ScriptFiles files = inside(this);
    return new Scripts(new ScriptFiles(files.paths(), files.commands(), limit.toMillis() / 1e3));
  }
}
