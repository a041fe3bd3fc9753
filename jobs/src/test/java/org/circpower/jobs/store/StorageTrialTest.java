package org.circpower.jobs.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileContext;
import org.circpower.jobs.spark.HadoopStorage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StorageTrialTest {
  @TempDir Path directory;
  private final BucketFileSystem bucket = new BucketFileSystem();

  @Test
  void aFileIsReplacedThoughHadoopsDefaultsNameAClassThatIsMissing() throws IOException {
    assertThatThrownBy(
            () -> FileContext.getFileContext(bucket.getUri(), BucketFileSystem.configuration()))
        .isInstanceOf(RuntimeException.class)
        .hasRootCauseInstanceOf(ClassNotFoundException.class);
    Files.writeString(directory.resolve("draft"), "new");
    Files.writeString(directory.resolve("table"), "old");
    bucket.at(directory).move("draft", "table");
    assertThat(directory.resolve("table")).hasContent("new");
  }

  @Test
  void theDriversTrialLeavesNothingBehind() throws IOException {
    StorageTrial.onDriver(bucket.at(directory), "trial");
    assertThat(directory).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"rename", "open"})
  void theDriversTrialNamesAnOperationThatIsLacking(String operation) {
    bucket.lacking = operation;
    assertThatThrownBy(() -> StorageTrial.onDriver(bucket.at(directory), "trial"))
        .isInstanceOf(IOException.class)
        .hasRootCauseMessage("no " + operation);
  }

  /** An old part of a table that stayed would be read as one of the new table. */
  @Test
  void aDeletionThatFailsIsTriedAgainAndThenReported() throws IOException {
    Storage storage = bucket.at(directory);
    Path part = Files.createFile(directory.resolve("part"));
    bucket.failingDeletions = 4;
    assertThatThrownBy(() -> storage.delete("part")).hasMessage("cannot delete part");
    storage.delete("part");
    assertThat(part).doesNotExist();
  }

  @Test
  void anExecutorMustSeeTheDriversFile() throws IOException {
    Path marker = directory.resolve("marker");
    Configuration configuration = BucketFileSystem.configuration();
    assertThat(
            StorageTrial.onExecutor(
                BucketFileSystem.path(directory).toUri(), HadoopStorage.finder(configuration)))
        .contains("does not see");
    Files.createFile(marker);
    assertThat(
            StorageTrial.onExecutor(
                BucketFileSystem.path(directory).toUri(), HadoopStorage.finder(configuration)))
        .isEmpty();
  }

  @Test
  void anExecutorWithoutTheConnectorSaysSo() {
    Configuration configuration = BucketFileSystem.configuration();
    configuration.set("fs.gs.impl", "org.example.Missing");
    assertThat(
            StorageTrial.onExecutor(
                BucketFileSystem.path(directory).toUri(), HadoopStorage.finder(configuration)))
        .contains("cannot read and write in gs://bucket", "org.example.Missing");
  }
}
