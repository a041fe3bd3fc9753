package org.circpower.jobs.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.Progressable;

/** A local disk that fills up or dies after some changes, and cannot rename a directory. */
final class FaultyFileSystem extends PlainLocalFileSystem {
  long changesLeft = Long.MAX_VALUE;
  long filesLeft = Long.MAX_VALUE;

  FaultyFileSystem() throws IOException {
    initialize(URI.create("file:///"), new Configuration(false));
  }

  Storage at(java.nio.file.Path directory) {
    return new Storage(directory.toString(), this, new Path(directory.toUri()));
  }

  private void change() throws IOException {
    if (changesLeft-- <= 0) {
      throw new IOException("killed");
    }
  }

  @Override
  public FSDataOutputStream create(
      Path file, boolean overwrite, int buffer, short copies, long block, Progressable progress)
      throws IOException {
    change();
    FSDataOutputStream out = super.create(file, overwrite, buffer, copies, block, progress);
    if (filesLeft-- <= 0) {
      out.close();
      throw new IOException("No space left on device");
    }
    return out;
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    change();
    assertThat(getFileStatus(from).isFile()).as("%s is a file", from).isTrue();
    return super.rename(from, to);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    change();
    return super.delete(path, recursive);
  }
}
