package org.circpower.internal.study;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.circpower.internal.spec.Model;

/** Work to do: draw the replicates from {@code from} to {@code to}, and answer the queries. */
record Block(Source source, long from, long to, List<Query> queries) {
  long length() {
    return to - from;
  }

  Block part(long start, long end) {
    return new Block(source, start, end, queries);
  }

  void write(DataOutput out) throws IOException {
    source.write(out);
    out.writeLong(from);
    out.writeLong(to);
    Bytes.writeAll(queries, Query::write, out);
  }

  static Block read(Model model, DataInput in) throws IOException {
    return new Block(
        Source.read(model, in), in.readLong(), in.readLong(), Bytes.readAll(Query::read, in));
  }
}
