package org.circpower.jobs.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * New files, gathered in a folder of their own and then moved into place one by one.
 *
 * <p>Every byte is written before the first old file is touched, so a full disk costs nothing.
 * While files move, the manifest says that the results are incomplete.
 */
final class Publication {
  /** Keeps a damaged or forged manifest from naming files outside the directory. */
  private static final Pattern OWN_NAME = Pattern.compile("(\\w+/)?\\w[^/:\\\\]*");

  private static final String BETWEEN = "between.json";

  private final Storage storage;
  private final Consumer<String> notes;
  private final UserEdits edits;
  private final String folder;
  private final List<String> files = new ArrayList<>();

  Publication(Storage storage, String parent, Consumer<String> notes) {
    this.storage = storage;
    this.notes = notes;
    this.edits = new UserEdits(storage, notes);
    this.folder = parent + "/" + UUID.randomUUID();
  }

  /** A place in the folder, for another program to write to. */
  String scratch(String name) {
    return folder + "/scratch/" + name;
  }

  void addTexts(Map<String, String> texts) throws IOException {
    for (Map.Entry<String, String> text : texts.entrySet()) {
      storage.writeText(add(text.getKey()), out -> out.write(text.getValue()));
    }
  }

  /** Gives the place where a new file must be written. */
  String add(String name) {
    files.add(name);
    return staged(name);
  }

  /** Takes a table's files from its scratch folder, under names that are the same in every run. */
  void addParquet(String table, List<String> parts) throws IOException {
    for (int i = 0; i < parts.size(); i++) {
      String written = scratch(table + "/" + parts.get(i));
      if (!storage.exists(written)) {
        throw new IOException(
            "the driver does not see all that the executors wrote of the table " + table);
      }
      storage.move(written, add(String.format(Locale.ROOT, "%s/part-%05d.parquet", table, i)));
    }
  }

  /** Puts the files in the place of all of {@code old}, with the manifest last. */
  void replaceAll(Manifest manifest, List<String> old, DirectoryLock lock) throws IOException {
    Manifest between = Manifest.incomplete(manifest.study(), manifest.versions());
    if (old.stream().anyMatch(Publication::isParquet)
        && files.stream().noneMatch(Publication::isParquet)) {
      notes.accept(
          "The Parquet tables in %s are removed, because only a run on Spark can keep them up to date. The CSV tables have all the rows."
              .formatted(storage));
    }
    Collection<String> before = saveEdits(old, old).values();
    List<String> after = stagedDigests();
    stage(BETWEEN, between.withFiles(both(old, files), both(before, after)));
    stage(Manifest.FILE, manifest.withFiles(files.stream(), after.stream()));
    lock.check();
    storage.move(staged(BETWEEN), Manifest.FILE);
    moveIn(old);
  }

  static boolean isParquet(String name) {
    return name.endsWith(".parquet");
  }

  /** Replaces some files that are not tables, and so leaves the results complete throughout. */
  void replaceSome(Manifest manifest, List<String> old, DirectoryLock lock) throws IOException {
    List<String> kept = manifest.files().stream().filter(name -> !old.contains(name)).toList();
    Map<String, String> before = saveEdits(manifest.files(), old);
    before.keySet().retainAll(kept);
    stage(
        Manifest.FILE,
        manifest.withFiles(both(kept, files), both(before.values(), stagedDigests())));
    lock.check();
    moveIn(old);
  }

  /** Saves the user's work in what is about to go, and gives the digests of the unedited files. */
  private Map<String, String> saveEdits(List<String> published, List<String> old)
      throws IOException {
    Map<String, String> unedited =
        edits.unedited(published.stream().filter(OWN_NAME.asMatchPredicate()).toList());
    for (String name : both(old, files).distinct().filter(OWN_NAME.asMatchPredicate()).toList()) {
      if (!unedited.containsKey(name)) {
        edits.save(name);
      }
    }
    return unedited;
  }

  private List<String> stagedDigests() throws IOException {
    List<String> digests = new ArrayList<>();
    for (String name : files) {
      if (UserEdits.isEditable(name)) {
        digests.add(edits.digest(staged(name)));
      }
    }
    return digests;
  }

  private static Stream<String> both(Collection<String> some, Collection<String> others) {
    return Stream.concat(some.stream(), others.stream());
  }

  private void moveIn(List<String> old) throws IOException {
    for (String name : old) {
      if (!files.contains(name) && OWN_NAME.matcher(name).matches()) {
        deleteWithEmptyParent(name);
      }
    }
    for (String name : files) {
      storage.move(staged(name), name);
    }
    storage.move(staged(Manifest.FILE), Manifest.FILE);
  }

  private void deleteWithEmptyParent(String name) throws IOException {
    storage.delete(name);
    String parent = name.substring(0, Math.max(0, name.indexOf('/')));
    if (!parent.isEmpty() && storage.list(parent).isEmpty()) {
      storage.delete(parent);
    }
  }

  private void stage(String name, Manifest manifest) throws IOException {
    storage.writeText(staged(name), out -> out.write(manifest.toJson()));
  }

  private String staged(String name) {
    return folder + "/" + name;
  }
}
