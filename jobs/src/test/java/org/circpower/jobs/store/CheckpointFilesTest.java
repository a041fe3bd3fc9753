package org.circpower.jobs.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointFilesTest {
  private static final Map<String, byte[]> RECORDS =
      Map.of("a/1", new byte[] {1, 2, 3}, "a/2", new byte[] {4}, "b/1", new byte[] {5, 6});

  @TempDir Path directory;
  private final List<String> notes = new ArrayList<>();

  private Storage storage;

  @BeforeEach
  void prepare() {
    storage = LocalStorage.at(directory.toString());
  }

  private CheckpointFiles open(String fingerprint) {
    DirectoryLock held =
        new DirectoryLock() {
          @Override
          public void check() {}

          @Override
          public void close() {}
        };
    notes.clear();
    return new CheckpointFiles(storage, held, fingerprint, other -> false, notes::add);
  }

  private static Map<String, byte[]> load(CheckpointFiles checkpoints) {
    Map<String, byte[]> found = new HashMap<>();
    RECORDS
        .keySet()
        .forEach(key -> checkpoints.load(key).ifPresent(record -> found.put(key, record)));
    return found;
  }

  private String[] files() {
    return directory.resolve("checkpoints").toFile().list();
  }

  @Test
  void aSaveReplacesWhatItSupersedesAndNoMore() {
    CheckpointFiles checkpoints = open("f");
    checkpoints.save(RECORDS);
    for (byte i = 0; i < 20; i++) {
      checkpoints.save(Map.of("a/1", new byte[] {i}));
    }
    assertThat(files()).hasSize(2);
    Map<String, byte[]> loaded = load(open("f"));
    assertThat(loaded).containsOnlyKeys(RECORDS.keySet());
    assertThat(loaded.get("a/1")).containsExactly(19);
    assertThat(notes).isEmpty();
  }

  @Test
  void anotherKernelsRecordsAreNeverRead() {
    open("kernel 1").save(RECORDS);
    CheckpointFiles newer = open("kernel 2");
    assertThat(load(newer)).isEmpty();
    assertThat(notes).singleElement().asString().contains("another seed, or another version");
    newer.save(Map.of("c/1", new byte[0]));
    assertThat(files()).hasSize(1);
  }

  @Test
  void everyTruncationAndEveryFlippedByteIsDetected() throws IOException {
    open("f").save(RECORDS);
    Path file = directory.resolve("checkpoints").resolve(files()[0]);
    byte[] whole = Files.readAllBytes(file);
    for (int position = 0; position < whole.length; position++) {
      byte[] flipped = whole.clone();
      flipped[position] ^= (byte) 0xff;
      for (byte[] damaged : List.of(Arrays.copyOf(whole, position), flipped)) {
        Files.write(file, damaged);
        load(open("f")).forEach((key, bytes) -> assertThat(bytes).isEqualTo(RECORDS.get(key)));
        assertThat(notes).as("at byte %d", position).isNotEmpty();
      }
    }
    Files.write(file, Arrays.copyOf(whole, whole.length - 1));
    assertThat(load(open("f"))).hasSize(2);
  }
}
