package org.circpower.internal.language;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.Model;
import org.circpower.internal.text.BadInputException;

/** Turns {@code pilot(data=FILE, …)} into a model that holds the file's rows. */
final class PilotFiles {
  private static final String DATA = "data";
  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/");

  private PilotFiles() {}

  /** Empty for the name of any other model. Without a study file, its path is empty. */
  static Optional<Model> model(String id, String studyFile) {
    ComponentName name = ComponentName.parse(id);
    if (!name.id().equals(Catalog.PILOT)) {
      return Optional.empty();
    }
    Map<String, String> options = new LinkedHashMap<>(name.options());
    String file = options.remove(DATA);
    if (file == null || file.isEmpty()) {
      throw new BadInputException("the model pilot needs its data: write pilot(data=FILE)");
    }
    PilotSource.Contents contents = reader().read(locate(file, studyFile), options);
    return Optional.of(Catalog.pilot(name.toString(), contents.rows(), contents.doubts()));
  }

  private static Path locate(String file, String studyFile) {
    boolean remoteStudy = SCHEME.matcher(studyFile).lookingAt();
    if (SCHEME.matcher(file).lookingAt() || (remoteStudy && !Path.of(file).isAbsolute())) {
      throw new BadInputException(
          "a pilot's data are read from the driver's own disk. Give their full path there, not "
              + file);
    }
    return remoteStudy ? Path.of(file) : Path.of(studyFile).resolveSibling(file);
  }

  private static PilotSource reader() {
    return ServiceLoader.load(PilotSource.class, PilotSource.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "the engine alone reads no data files: the model pilot needs circpower.jar"));
  }
}
