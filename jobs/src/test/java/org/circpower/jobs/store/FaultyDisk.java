package org.circpower.jobs.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** A local disk that fills up or dies after some changes, and cannot rename a directory. */
final class FaultyDisk {
  long changesLeft = Long.MAX_VALUE;
  long filesLeft = Long.MAX_VALUE;

  Storage at(Path directory) {
    return new Files(directory);
  }

  private void change() throws IOException {
    if (changesLeft-- <= 0) {
      throw new IOException("killed");
    }
  }

  private final class Files extends LocalStorage {
    Files(Path directory) {
      super(directory.toString(), directory);
    }

    @Override
    public void write(String name, Content<OutputStream> content) throws IOException {
      change();
      super.write(
          name,
          out -> {
            if (filesLeft-- <= 0) {
              throw new IOException("No space left on device");
            }
            content.writeTo(out);
          });
    }

    @Override
    protected void move(String from, String to) throws IOException {
      change();
      assertThat(isFile(from)).as("%s is a file", from).isTrue();
      super.move(from, to);
    }

    @Override
    protected void delete(String name) throws IOException {
      change();
      super.delete(name);
    }

    @Override
    protected void deleteTree(String name) throws IOException {
      change();
      super.deleteTree(name);
    }
  }
}
