package org.circpower.jobs.spark;

import java.io.IOException;
import java.net.URI;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.circpower.jobs.store.Storage;
import org.circpower.jobs.store.TableSchema;
import org.circpower.jobs.store.TableSource;
import org.jspecify.annotations.Nullable;

/** Writes a part of a table as Parquet. Spark SQL would take seconds to load for that. */
final class ParquetFile {
  /** A writer holds a row group in memory. */
  private static final long ROW_GROUP_BYTES = 32 << 20;

  private ParquetFile() {}

  /** Gives the new file's name, which no other attempt at the same part has. */
  static String write(TableSource table, byte[] part, URI folder, Configuration hadoop)
      throws IOException {
    String name = UUID.randomUUID() + ".parquet";
    Storage.Finder files = HadoopStorage.finder(hadoop);
    files
        .at(folder)
        .write(
            name,
            out -> {
              try (Stream<@Nullable Object[]> rows = table.fields(part, files);
                  ParquetWriter<@Nullable Object[]> writer =
                      new Builder(new Target(new FSDataOutputStream(out, null)), table.columns())
                          .withConf(hadoop)
                          .withCompressionCodec(CompressionCodecName.SNAPPY)
                          .withRowGroupSize(ROW_GROUP_BYTES)
                          .build()) {
                for (Iterator<@Nullable Object[]> each = rows.iterator(); each.hasNext(); ) {
                  writer.write(each.next());
                }
              }
            });
    return name;
  }

  private static final class Builder extends ParquetWriter.Builder<@Nullable Object[], Builder> {
    private final List<TableSchema.Column> columns;

    Builder(OutputFile file, List<TableSchema.Column> columns) {
      super(file);
      this.columns = columns;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // Spark 3.5's Parquet has no other
    protected WriteSupport<@Nullable Object[]> getWriteSupport(Configuration hadoop) {
      return new Rows(columns);
    }
  }

  private static final class Rows extends WriteSupport<@Nullable Object[]> {
    private final List<TableSchema.Column> columns;
    private @Nullable RecordConsumer consumer;

    Rows(List<TableSchema.Column> columns) {
      this.columns = columns;
    }

    @Override
    @SuppressWarnings("deprecation") // likewise
    public WriteContext init(Configuration hadoop) {
      return new WriteContext(
          new MessageType("spark_schema", columns.stream().map(Rows::type).toList()), Map.of());
    }

    private static Type type(TableSchema.Column column) {
      return (switch (column.type()) {
            case TEXT ->
                Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
            case INT -> Types.optional(PrimitiveTypeName.INT32);
            case LONG -> Types.optional(PrimitiveTypeName.INT64);
            case DOUBLE -> Types.optional(PrimitiveTypeName.DOUBLE);
          })
          .named(column.name());
    }

    @Override
    public void prepareForWrite(RecordConsumer given) {
      consumer = given;
    }

    @Override
    public void write(@Nullable Object[] fields) {
      RecordConsumer out = Objects.requireNonNull(consumer);
      out.startMessage();
      for (int i = 0; i < fields.length; i++) {
        Object field = fields[i];
        if (field != null) {
          TableSchema.Column column = columns.get(i);
          out.startField(column.name(), i);
          switch (column.type()) {
            case TEXT -> out.addBinary(Binary.fromString((String) field));
            case INT -> out.addInteger((Integer) field);
            case LONG -> out.addLong((Long) field);
            case DOUBLE -> out.addDouble((Double) field);
          }
          out.endField(column.name(), i);
        }
      }
      out.endMessage();
    }
  }

  /** A file that {@link Storage} has opened, and will close. */
  private record Target(FSDataOutputStream out) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSize) {
      return new DelegatingPositionOutputStream(out) {
        @Override
        public long getPos() {
          return out.getPos();
        }

        @Override
        public void close() throws IOException {
          flush();
        }
      };
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) {
      return create(blockSize);
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
