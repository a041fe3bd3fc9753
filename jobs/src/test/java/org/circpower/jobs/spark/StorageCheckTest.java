package org.circpower.jobs.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.util.SerializableConfiguration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StorageCheckTest {
  @Test
  void anExecutorMustSeeTheDriversFile(@TempDir Path directory) throws IOException {
    Path marker = directory.resolve("marker");
    org.apache.hadoop.fs.Path path = new org.apache.hadoop.fs.Path(marker.toUri());
    SerializableConfiguration configuration = new SerializableConfiguration(new Configuration());
    assertThat(StorageCheck.fault(path, configuration)).contains("does not see");
    Files.createFile(marker);
    assertThat(StorageCheck.fault(path, configuration)).isEmpty();
  }
}
