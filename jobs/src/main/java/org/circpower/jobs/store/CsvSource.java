package org.circpower.jobs.store;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** A table's CSV file. A part is named by the byte at which its first row starts. */
record CsvSource(String name, List<TableSchema.Column> columns, URI file) implements TableSource {
  static final int ROWS_PER_PART = 250_000;

  Parts from(List<Long> starts) {
    return new Parts(
        this,
        starts.stream()
            .map(start -> ByteBuffer.allocate(Long.BYTES).putLong(start).array())
            .toList());
  }

  @Override
  public Stream<@Nullable Object[]> fields(byte[] part, Storage.Finder files) throws IOException {
    InputStream in = files.at(file).open("", ByteBuffer.wrap(part).getLong());
    return Csv.fields(columns, in).limit(ROWS_PER_PART).onClose(() -> IOUtils.closeQuietly(in));
  }
}
