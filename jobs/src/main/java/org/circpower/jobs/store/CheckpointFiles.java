package org.circpower.jobs.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.zip.CRC32C;
import org.circpower.internal.scheduling.Checkpoints;

/**
 * Checkpoints as numbered files. Each save is a new file; a key's record is the one in the highest
 * file that has it whole, and a file goes when all its records have been superseded. So there are
 * few files, none is ever changed or renamed, and a crash can only cut the newest one short.
 *
 * <p>A file holds a fingerprint, a count, and that many records of key, length, bytes and CRC-32C.
 * The models of a study share the folder, one after another, and each leaves the files of the
 * others alone.
 */
public final class CheckpointFiles implements Checkpoints {
  private static final String FOLDER = "checkpoints";
  private static final String SUFFIX = ".bin";
  private static final String FORMAT = "circpower checkpoint 1";
  private static final double READ_AHEAD_SHARE = 0.05;
  private static final long FNV_OFFSET = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  private final Storage storage;
  private final DirectoryLock lock;
  private final String fingerprint;
  private final Predicate<String> ofAnotherModel;

  /** By a hash, since millions of keys would fill the heap. A collision costs a recomputation. */
  private final Map<Long, String> fileOfKey = new HashMap<>();

  private final Map<String, Integer> liveRecords = new HashMap<>();

  /** The records not yet loaded of the files that were last read, the least recently used first. */
  private final Map<String, Map<String, byte[]>> readAhead = new LinkedHashMap<>(16, 0.75f, true);

  private long lastNumber;

  CheckpointFiles(
      Storage storage,
      DirectoryLock lock,
      String fingerprint,
      Predicate<String> ofAnotherModel,
      Consumer<String> notes) {
    this.ofAnotherModel = ofAnotherModel;
    this.storage = storage;
    this.lock = lock;
    this.fingerprint = fingerprint;
    try {
      index(notes);
    } catch (IOException e) {
      throw storage.failure("read the checkpoints in", e);
    }
  }

  /** How much of a file could be used. */
  private enum State {
    WHOLE,
    DAMAGED,
    FOREIGN,
    OF_ANOTHER_MODEL
  }

  static void deleteAll(Storage storage) throws IOException {
    for (String file : list(storage)) {
      storage.delete(FOLDER + "/" + file);
    }
  }

  private static List<String> list(Storage storage) throws IOException {
    return storage.list(FOLDER).stream()
        .filter(name -> name.matches("\\d{10}\\" + SUFFIX))
        .toList();
  }

  private void index(Consumer<String> notes) throws IOException {
    boolean foreign = false;
    for (String file : list(storage)) {
      liveRecords.put(file, 0);
      lastNumber = Long.parseLong(file.replace(SUFFIX, ""));
      State state = read(file, (key, bytes) -> enter(key, file));
      foreign |= state == State.FOREIGN;
      if (state == State.OF_ANOTHER_MODEL) {
        liveRecords.remove(file);
      }
      if (state == State.DAMAGED) {
        notes.accept(
            "The checkpoint " + file + " is truncated or damaged: what it lost is computed again");
      }
    }
    if (foreign) {
      notes.accept(
          "Some saved work is not reused, because it is from another seed, or another version of the model or of the numerical code");
    }
  }

  private void enter(String key, String file) {
    liveRecords.merge(file, 1, Integer::sum);
    String old = fileOfKey.put(hash(key), file);
    if (old != null) {
      liveRecords.merge(old, -1, Integer::sum);
    }
  }

  /** FNV-1a. */
  private static long hash(String key) {
    long hash = FNV_OFFSET;
    for (int i = 0; i < key.length(); i++) {
      hash = (hash ^ key.charAt(i)) * FNV_PRIME;
    }
    return hash;
  }

  @Override
  public Optional<byte[]> load(String key) {
    String file = fileOfKey.get(hash(key));
    if (file == null) {
      return Optional.empty();
    }
    Map<String, byte[]> records = readAhead.get(file);
    if (records == null || !records.containsKey(key)) {
      makeRoom();
      records = liveRecordsOf(file);
      readAhead.put(file, records);
    }
    return Optional.ofNullable(records.remove(key));
  }

  /** One file always stays, since a cell and its null are often in two. */
  private void makeRoom() {
    while (readAhead.size() > 1
        && bytesAhead() > READ_AHEAD_SHARE * Runtime.getRuntime().maxMemory()) {
      readAhead.remove(readAhead.keySet().iterator().next());
    }
  }

  private long bytesAhead() {
    return readAhead.values().stream()
        .flatMap(file -> file.values().stream())
        .mapToLong(record -> record.length)
        .sum();
  }

  private Map<String, byte[]> liveRecordsOf(String file) {
    Map<String, byte[]> records = new HashMap<>();
    try {
      read(
          file,
          (key, bytes) -> {
            if (file.equals(fileOfKey.get(hash(key)))) {
              records.put(key, bytes);
            }
          });
    } catch (IOException e) {
      throw storage.failure("read the checkpoints in", e);
    }
    return records;
  }

  @Override
  public void save(Map<String, byte[]> records) {
    String file = String.format(Locale.ROOT, "%010d", ++lastNumber) + SUFFIX;
    try {
      lock.check();
      writeOrRemove(FOLDER + "/" + file, records);
      records.keySet().forEach(key -> enter(key, file));
      for (String old : List.copyOf(liveRecords.keySet())) {
        if (liveRecords.remove(old, 0)) {
          readAhead.remove(old);
          storage.delete(FOLDER + "/" + old);
        }
      }
    } catch (IOException e) {
      throw storage.failure("write a checkpoint to", e);
    }
  }

  /** Half a file would go on filling a disk that is full. */
  private void writeOrRemove(String name, Map<String, byte[]> records) throws IOException {
    try {
      storage.write(name, out -> write(records, out));
    } catch (IOException e) {
      storage.delete(name);
      throw e;
    }
  }

  private void write(Map<String, byte[]> records, OutputStream file) throws IOException {
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(file, 1 << 16));
    out.writeUTF(FORMAT);
    out.writeUTF(fingerprint);
    out.writeInt(records.size());
    for (Map.Entry<String, byte[]> record : records.entrySet()) {
      out.writeUTF(record.getKey());
      out.writeInt(record.getValue().length);
      out.write(record.getValue());
      out.writeInt(checksum(record.getKey(), record.getValue()));
    }
    out.flush();
  }

  /** Passes on the records that come before any damage. */
  private State read(String file, BiConsumer<String, byte[]> records) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(storage.open(FOLDER + "/" + file), 1 << 16))) {
      if (!in.readUTF().equals(FORMAT)) {
        return State.DAMAGED;
      }
      String found = in.readUTF();
      if (!found.equals(fingerprint)) {
        return ofAnotherModel.test(found) ? State.OF_ANOTHER_MODEL : State.FOREIGN;
      }
      for (int left = in.readInt(); left != 0; left--) {
        String key = in.readUTF();
        byte[] bytes = in.readNBytes(Math.max(0, in.readInt()));
        if (in.readInt() != checksum(key, bytes)) {
          return State.DAMAGED;
        }
        records.accept(key, bytes);
      }
      return in.read() < 0 ? State.WHOLE : State.DAMAGED;
    } catch (EOFException | UTFDataFormatException e) {
      return State.DAMAGED;
    } catch (IOException e) {
      if (storage.isDamage(e)) {
        return State.DAMAGED;
      }
      throw e;
    }
  }

  private int checksum(String key, byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update((fingerprint + key).getBytes(StandardCharsets.UTF_8));
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
