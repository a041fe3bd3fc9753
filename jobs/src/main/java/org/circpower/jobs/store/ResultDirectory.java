package org.circpower.jobs.store;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.circpower.internal.power.StudyRunner;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** A results directory, locked for writing. docs/reference/results.md describes what is in it. */
public final class ResultDirectory implements AutoCloseable {
  /** Also the sign that a directory is circpower's, before it has a manifest. */
  private static final String PRIVATE = "_circpower";

  /** The manifest of a run that has not published yet, while the old results stay readable. */
  private static final String RUNNING = PRIVATE + "/running.json";

  /** Present from when a run with --overwrite has cleared the checkpoints until it publishes. */
  private static final String CLEARED = PRIVATE + "/cleared";

  private static final String STAGING = PRIVATE + "/staging";

  private final Storage storage;
  private final DirectoryLock lock;
  private final Publication publication;
  private @Nullable RuntimeException reportFault;

  private ResultDirectory(Storage storage, Consumer<String> notes) throws IOException {
    this.storage = storage;
    storage.makeDirectory(PRIVATE);
    this.lock = DirectoryLock.acquire(storage, PRIVATE, notes);
    this.publication = new Publication(storage, STAGING, notes);
  }

  /**
   * Claims a directory for a study, which also shows that it is writable.
   *
   * @param notes takes messages for the user
   */
  public static ResultDirectory begin(
      Storage storage, Manifest manifest, boolean overwrite, Consumer<String> notes) {
    try {
      refuseForeign(storage);
      ResultDirectory directory = new ResultDirectory(storage, notes);
      try {
        directory.claim(manifest, overwrite, notes);
      } catch (IOException | RuntimeException e) {
        directory.close();
        throw e;
      }
      return directory;
    } catch (IOException e) {
      throw new BadInputException(String.valueOf(storage.failure("write to", e).getMessage()), e);
    }
  }

  /**
   * Reads finished results and replaces the files of their report.
   *
   * @param render gives the text of each file by its relative path
   */
  public static void rewriteReport(
      Storage storage, Function<Results, Map<String, String>> render, Consumer<String> notes) {
    try {
      Results.completeManifest(storage);
      try (ResultDirectory locked = new ResultDirectory(storage, notes)) {
        Results results = Results.read(storage);
        List<String> report =
            results.manifest().files().stream()
                .filter(name -> !name.endsWith(".csv") && !Publication.isParquet(name))
                .toList();
        locked.publication.addTexts(render.apply(results));
        locked.publication.replaceSome(results.manifest(), report, locked.lock);
      }
    } catch (IOException e) {
      throw storage.failure("write to", e);
    }
  }

  private static void refuseForeign(Storage storage) throws IOException {
    if (storage.isFile("")) {
      throw new BadInputException(storage + " is a file, not a directory");
    }
    List<String> names = storage.list("");
    if (storage.manifest(Manifest.FILE).isEmpty() && !names.isEmpty() && !names.contains(PRIVATE)) {
      throw new BadInputException(
          storage
              + " holds files that circpower did not write, such as "
              + names.get(0)
              + ". Give --out a new or empty directory");
    }
  }

  private void claim(Manifest manifest, boolean overwrite, Consumer<String> notes)
      throws IOException {
    Optional<Manifest> published = storage.manifest(Manifest.FILE);
    Optional<StudyMetadata> earlier =
        storage.manifest(RUNNING).or(() -> published).map(Manifest::study);
    List<String> conflicts = earlier.map(manifest.study()::conflictsWith).orElse(List.of());
    if (!overwrite && !conflicts.isEmpty()) {
      throw new BadInputException(
          storage
              + " holds another study: "
              + String.join(", and ", conflicts)
              + ". Use another directory, or --overwrite to replace it");
    }
    List<String> dropped =
        published
            .filter(Manifest::isComplete)
            .map(old -> manifest.study().dropsFrom(old.study()))
            .orElse(List.of());
    if (!overwrite && !dropped.isEmpty()) {
      notes.accept(
          ("The new tables in %s will lose what this study leaves out: %s. The simulations stay saved, so"
                  + " the earlier command brings it back.")
              .formatted(storage, String.join("; ", dropped)));
    }
    storage.deleteTree(STAGING);
    StorageTrial.onDriver(storage, publication.scratch("trial"));
    boolean repeated = storage.exists(CLEARED) && earlier.equals(Optional.of(manifest.study()));
    put(RUNNING, manifest);
    if (published.isEmpty()) {
      put(Manifest.FILE, manifest);
    }
    if (overwrite && !repeated) {
      storage.delete(CLEARED);
      CheckpointFiles.deleteAll(storage);
      storage.write(CLEARED, out -> {});
    }
  }

  private void put(String name, Manifest manifest) throws IOException {
    String draft = publication.scratch("manifest");
    storage.writeText(draft, out -> out.write(manifest.toJson()));
    storage.move(draft, name);
  }

  /**
   * The checkpoints of one model's study. They may be used until the next model's are asked for.
   */
  public CheckpointFiles checkpoints(StudyDefinition study, Consumer<String> notes) {
    return new CheckpointFiles(
        storage,
        lock,
        StudyRunner.fingerprint(study),
        other -> StudyRunner.isOfAnotherModel(other, study),
        notes);
  }

  /** A new path, which is deleted when this command ends. */
  public URI scratch(String name) {
    return storage.uri(publication.scratch(name));
  }

  /** Leaves a file for the executors to look for, and gives its folder. */
  public URI marker() {
    try {
      storage.write(publication.scratch("check/" + StorageTrial.MARKER), out -> {});
      return scratch("check");
    } catch (IOException e) {
      throw storage.failure("write to", e);
    }
  }

  /** Where the study's rows go. {@code stop} cancels their sorting. */
  public StagedTables tables(StudyMetadata study, BooleanSupplier stop) {
    return new StagedTables(study, storage, publication, stop);
  }

  /** A fault in rendering waits until {@link #publish} has put the tables in place. */
  public void stageReport(Supplier<Map<String, String>> render) {
    Map<String, String> report = Map.of();
    try {
      report = render.get();
    } catch (RuntimeException e) {
      reportFault = e;
    }
    try {
      publication.addTexts(report);
    } catch (IOException e) {
      throw storage.failure("write to", e);
    }
  }

  /** Stages a table from these files of its scratch path, in this order. */
  public void stageParquet(String table, List<String> parts) {
    try {
      publication.addParquet(table, parts);
    } catch (IOException e) {
      throw storage.failure("write to", e);
    }
  }

  /** Stages a table as CSV. {@code rows} gives the fields of each row to what it is handed. */
  public void stageCsv(TableSource table, Consumer<Consumer<@Nullable Object[]>> rows) {
    try {
      storage.write(
          publication.add(Csv.file(table.name())), out -> Csv.write(table.columns(), rows, out));
    } catch (IOException e) {
      throw storage.failure("write to", e);
    }
  }

  /** Replaces the old results by what is staged. */
  public void publish(Manifest manifest) {
    try {
      List<String> old = new ArrayList<>();
      storage.manifest(Manifest.FILE).ifPresent(published -> old.addAll(published.files()));
      publication.replaceAll(manifest, old, lock);
      storage.delete(CLEARED);
      storage.delete(RUNNING);
    } catch (IOException e) {
      throw storage.failure("write to", e);
    }
    if (reportFault != null) {
      throw new IllegalStateException(
          "the tables in " + storage + " are complete, but their report failed: " + reportFault,
          reportFault);
    }
  }

  @Override
  public void close() {
    try (lock) {
      lock.check();
      storage.deleteTree(STAGING);
    } catch (IOException e) {
      // Nothing is lost: the next run clears the staging folder, and a lock lapses by itself.
    }
  }
}
