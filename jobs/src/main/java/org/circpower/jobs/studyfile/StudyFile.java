package org.circpower.jobs.studyfile;

import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.circpower.internal.language.Node;
import org.circpower.internal.language.Node.Mapping;
import org.circpower.internal.language.StudyKeys;
import org.circpower.internal.study.Facade;
import org.circpower.internal.text.BadInputException;
import org.circpower.study.Scripts;
import org.circpower.study.Study;

/** Reads a study file into the builder that a program would use. */
public final class StudyFile {
  private StudyFile() {}

  /**
   * Reads a study and applies the overrides.
   *
   * @param path a local file, or a Hadoop path with a scheme
   * @param hadoop asked only for a path with a scheme, because Hadoop is slow to load
   * @param overrides each {@code KEY=VALUE}, for a top-level key or a key of the grid
   * @param notes is told of readings that the user may not have meant
   * @throws BadInputException with the place and the cause of the first fault
   */
  public static Study read(
      String path,
      Supplier<Configuration> hadoop,
      List<String> overrides,
      Scripts scripts,
      Consumer<String> notes) {
    return build(path, keys(path, hadoop), overrides, scripts, notes);
  }

  public static Node keys(String path, Supplier<Configuration> hadoop) {
    return keys(path, StudyText.read(path, hadoop));
  }

  /** The keys in a stream, which messages call by the given name. */
  public static Node keys(InputStream in, String name) {
    return keys(name, StudyText.read(in, name));
  }

  static Node keys(String name, String text) {
    return Yaml.parse(text, line -> name + ", line " + line);
  }

  /** {@code path} is empty if the keys come from no file. */
  public static Study build(
      String path, Node root, List<String> overrides, Scripts scripts, Consumer<String> notes) {

    if (!(root instanceof Mapping mapping)) {
      throw root.error("a study needs keys such as grid and tests, not " + root.shown());
    }
    Study.Builder builder = Study.builder().scripts(scripts);
    StudyKeys keys = Facade.inside(builder);
    if (!path.isEmpty()) {
      keys.setFile(path);
    }
    keys.putAll(mapping);
    Settings.parse(overrides).values().forEach(keys::override);
    Study study = builder.build();
    keys.notes().forEach(notes);
    return study;
  }
}
