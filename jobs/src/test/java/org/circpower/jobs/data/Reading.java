package org.circpower.jobs.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.circpower.internal.spec.Model.Support;

/** Reads a file from memory, with options set one at a time. */
final class Reading {
  private final byte[] bytes;
  private Support support = Support.TORUS;
  private List<String> columns = List.of();
  private List<AngleUnit> units = List.of();
  private List<String> missing = List.of();
  private DecimalMark decimal;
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

  /** The text with each "/" that stands between spaces turned into a line end. */
  static Reading lines(String text) {
    return of(text.replace(" / ", "\n"));
  }

  Reading cylinder() {
    support = Support.CYLINDER;
    return this;
  }

  Reading columns(String first, String second) {
    columns = List.of(first, second);
    return this;
  }

  Reading units(AngleUnit... given) {
    units = List.of(given);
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

  Reading sheet(String name) {
    sheet = name;
    return this;
  }

  PairedData read() {
    ReadOptions options = new ReadOptions(support, columns, units, missing, decimal, null, sheet);
    return DataReader.read(new ByteArrayInputStream(bytes), "data", options);
  }
}
