package org.circpower.internal.blocks;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.circpower.internal.spec.Model;
import org.circpower.internal.tally.Bytes;

/** Work to do: draw the replicates from {@code from} to {@code to}, and answer the queries. */
public record Block(Source source, long from, long to, List<Query> queries) {
  public long length() {
    return to - from;
  }

  public Block part(long start, long end) {
    return new Block(source, start, end, queries);
  }

  public void write(DataOutput out) throws IOException {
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
