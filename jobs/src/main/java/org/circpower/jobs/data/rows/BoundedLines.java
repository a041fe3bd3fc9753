package org.circpower.jobs.data.rows;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Stops at a line so long that reading it whole would fill the heap. */
final class BoundedLines extends FilterReader {
  private static final int LONGEST_LINE = 1_000_000;

  private int lineLength;

  BoundedLines(Reader in) {
    super(in);
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    for (int i = offset; i < offset + count; i++) {
      lineLength = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : lineLength + 1;
      if (lineLength > LONGEST_LINE) {
        throw new IOException("a line is longer than the limit of a million characters.");
      }
    }
    return count;
  }
}
