package org.circpower.jobs.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.circpower.internal.design.Paired;
import org.circpower.internal.spec.Design;
import org.circpower.jobs.data.fields.DecimalMark;
import org.circpower.jobs.data.fields.FileUnit;

/** Reads a file from memory, with options set one at a time. */
final class Reading {
  static final Path CASES = Path.of("src/test/resources/cases");

  private final byte[] bytes;
  private Design design = Paired.TWO_ANGLES;
  private List<String> columns = List.of();
  private List<FileUnit> units = List.of();
  private List<String> missing = List.of();
  private List<Double> periods = List.of();
  private String counts;
  private String within;
  private String between;
  private List<String> where = List.of();
  private int skip;
  private DecimalMark decimal;
  private Charset encoding;
  private String sheet;

  private Reading(byte[] bytes) {
    this.bytes = bytes;
  }

  static Reading of(byte[] bytes) {
    return new Reading(bytes);
  }

  static Reading of(String text) {
    return of(text.getBytes(UTF_8));
  }

  /** One of the files in resources/cases. */
  static Reading ofCase(String name) throws IOException {
    return of(Files.readAllBytes(CASES.resolve(name)));
  }

  /** The text with each "/" that stands between spaces turned into a line end. */
  static Reading lines(String text) {
    return of(text.replace(" / ", "\n"));
  }

  Reading cylinder() {
    design = Paired.ANGLE_AND_NUMBER;
    return this;
  }

  Reading columns(String first, String second) {
    columns = List.of(first, second);
    return this;
  }

  Reading units(FileUnit... given) {
    units = List.of(given);
    return this;
  }

  Reading period(Double... given) {
    periods = List.of(given);
    return this;
  }

  Reading counts(String column) {
    counts = column;
    return this;
  }

  Reading within(String column) {
    within = column;
    return this;
  }

  Reading between(String column) {
    between = column;
    return this;
  }

  Reading where(String... conditions) {
    where = List.of(conditions);
    return this;
  }

  Reading skip(int lines) {
    skip = lines;
    return this;
  }

  Reading missing(String... codes) {
    missing = List.of(codes);
    return this;
  }

  Reading decimal(DecimalMark mark) {
    decimal = mark;
    return this;
  }

  Reading encoding(Charset charset) {
    encoding = charset;
    return this;
  }

  Reading sheet(String name) {
    sheet = name;
    return this;
  }

  DataSet read() {
    return read(new ByteArrayInputStream(bytes));
  }

  DataSet read(InputStream in) {
    ReadOptions options =
        new ReadOptions(
            design, false, columns, null, units, periods, null, missing, where, counts, within,
            between, skip, decimal, encoding, sheet);
    return DataReader.read(in, "data", options);
  }
}
