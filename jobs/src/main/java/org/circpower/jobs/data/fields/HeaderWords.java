package org.circpower.jobs.data.fields;

import java.util.Locale;
import java.util.regex.Pattern;

/** Splits a header into words, however it joins them. */
public final class HeaderWords {
  /** A capital starts a word, except in a symbol such as hPa or pH. */
  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "[^\\p{L}\\d°º/]+"
              + "|(?<=\\p{Ll})(?=\\p{Lu})(?!(?<!\\p{L}{2})\\p{Lu}\\p{Ll}?(?!\\p{L}))"
              + "|(?<=\\d)(?=\\p{L})|(?<=\\p{L})(?=\\d)");

  private HeaderWords() {}

  /** The words of "windDir_deg" or "Wind dir (deg)", in lower case with one space between. */
  public static String of(String text) {
    return WORD_BREAK.matcher(text).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }
}
