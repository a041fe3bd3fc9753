package org.circpower.jobs.terminal;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.UnaryOperator;

/** Rewords each line that is printed, and each paragraph before it is broken into lines. */
public final class RewordingWriter extends PrintWriter {
  private final UnaryOperator<String> wording;

  public RewordingWriter(Writer out, UnaryOperator<String> wording) {
    super(out);
    this.wording = wording;
  }

  /** The paragraph as this writer is to have it. Its lines must not go through {@link #println}. */
  static String worded(String paragraph, PrintWriter out) {
    return out instanceof RewordingWriter writer ? writer.wording.apply(paragraph) : paragraph;
  }

  @Override
  public void println(String line) {
    super.println(wording.apply(line));
  }
}
