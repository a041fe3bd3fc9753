package org.circpower.internal.tally;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The binary form in which tasks, their results and checkpoints travel. */
public final class Bytes {
  /** Writes one value. */
  @FunctionalInterface
  public interface Encoder<T> {
    void write(T value, DataOutput out) throws IOException;
  }

  /** Reads one value. */
  @FunctionalInterface
  public interface Decoder<T> {
    T read(DataInput in) throws IOException;
  }

  private Bytes() {}

  public static <T> byte[] encode(Collection<T> values, Encoder<T> encoder) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      writeAll(values, encoder, new DataOutputStream(bytes));
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static <T> List<T> decode(byte[] bytes, Decoder<T> decoder) {
    try {
      return readAll(decoder, new DataInputStream(new ByteArrayInputStream(bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static <T> void writeAll(Collection<T> values, Encoder<T> encoder, DataOutput out)
      throws IOException {
    out.writeInt(values.size());
    for (T value : values) {
      encoder.write(value, out);
    }
  }

  public static <T> List<T> readAll(Decoder<T> decoder, DataInput in) throws IOException {
    int size = in.readInt();
    List<T> values = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      values.add(decoder.read(in));
    }
    return values;
  }

  static void writeLongs(long[] values, DataOutput out) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Long.BYTES);
    bytes.asLongBuffer().put(values);
    out.writeInt(values.length);
    out.write(bytes.array());
  }

  static long[] readLongs(DataInput in) throws IOException {
    long[] values = new long[in.readInt()];
    byte[] bytes = new byte[values.length * Long.BYTES];
    in.readFully(bytes);
    ByteBuffer.wrap(bytes).asLongBuffer().get(values);
    return values;
  }
}
