package org.circpower.jobs.store;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where an executor finds a table's rows, part by part. */
public interface TableSource extends Serializable {
  String name();

  List<TableSchema.Column> columns();

  /** The fields of a part's rows, in order. Closing the stream closes whatever it reads. */
  Stream<@Nullable Object[]> fields(byte[] part, Storage.Finder files) throws IOException;

  /** A table with its parts in order. They are bytes, so that Spark's serializer cannot matter. */
  record Parts(TableSource source, List<byte[]> parts) {}
}
