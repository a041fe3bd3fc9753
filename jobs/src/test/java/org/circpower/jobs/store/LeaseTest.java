package org.circpower.jobs.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeaseTest {
  /** A holder would have to stall for ten of these to be taken for dead. */
  private static final Duration BEAT = Duration.ofMillis(200);

  @TempDir Path directory;

  private Optional<DirectoryLock> acquire(Duration beat) throws IOException {
    return Lease.tryAcquire(LocalStorage.at(directory.toString()), "leases", beat, note -> {});
  }

  @Test
  void aLiveHolderKeepsOthersOutUntilItCloses() throws IOException {
    try (DirectoryLock holder = acquire(BEAT).orElseThrow()) {
      assertThat(acquire(BEAT)).isEmpty();
      holder.check();
    }
    assertThat(directory.resolve("leases")).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDeletionThatAnswersFalseIsNoTakeover(boolean takesEffect) throws IOException {
    BucketFileSystem bucket = new BucketFileSystem();
    Storage storage = bucket.at(directory);
    try (DirectoryLock holder =
        Lease.tryAcquire(storage, "leases", Duration.ofHours(1), note -> {}).orElseThrow()) {
      bucket.failuresDelete = takesEffect;
      bucket.failingDeletions = 100;
      holder.check();
      holder.check();
      bucket.failingDeletions = 0;
      holder.check();
      assertThat(storage.list("leases")).hasSize(1);
    }
    assertThat(directory.resolve("leases")).isEmptyDirectory();
  }

  @Test
  void aSilentHolderIsReplacedAndMayNotWriteAgain() throws IOException {
    try (DirectoryLock paused = acquire(Duration.ofHours(1)).orElseThrow();
        DirectoryLock successor = acquire(Duration.ofMillis(10)).orElseThrow()) {
      assertThatThrownBy(paused::check).hasMessageContaining("took it over");
      successor.check();
    }
  }
}
