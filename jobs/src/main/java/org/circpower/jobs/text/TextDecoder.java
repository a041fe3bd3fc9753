package org.circpower.jobs.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decodes text as editors and spreadsheets save it, whatever the platform's default. */
public final class TextDecoder {
  public static final char BYTE_ORDER_MARK = '\uFEFF';

  /** UTF-32 comes first, because its little-endian mark starts with that of UTF-16. */
  private static final List<Charset> UNICODE =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);

  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** The code pages whose degree sign is not where Windows-1252 has it. */
  private static final List<String> OTHER_CODE_PAGES =
      List.of("Shift_JIS", "GBK", "EUC-KR", "Big5", "x-MacRoman", "IBM850");

  private static final Pattern DEGREE_SIGN = Pattern.compile("[\\d(\\[]°(?:[^\\p{L}]|[CF]\\b|$)");

  private TextDecoder() {}

  /** The text, without its byte-order mark. Line ends stay as they are. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, detect(bytes, true));
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  /**
   * The encoding that a byte-order mark names; else UTF-16 or UTF-32 where zero bytes show it; else
   * UTF-8 where the bytes are valid in it; else a legacy code page.
   *
   * @param whole false when these are only the first bytes, which may end inside a character
   */
  public static Charset detect(byte[] bytes, boolean whole) {
    return marked(bytes)
        .or(() -> wide(bytes))
        .orElseGet(() -> isUtf8(bytes, whole) ? UTF_8 : codePage(bytes));
  }

  private static Optional<Charset> marked(byte[] bytes) {
    return UNICODE.stream()
        .filter(charset -> startsWith(bytes, String.valueOf(BYTE_ORDER_MARK).getBytes(charset)))
        .findFirst();
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return Arrays.equals(Arrays.copyOf(bytes, Math.min(bytes.length, prefix.length)), prefix);
  }

  /** Numbers and keys are ASCII, so the right wide encoding yields mostly ASCII. */
  private static Optional<Charset> wide(byte[] bytes) {
    if (start(bytes, 1024, WESTERN).indexOf('\0') < 0) {
      return Optional.empty();
    }
    return UNICODE.stream()
        .filter(charset -> !charset.equals(UTF_8) && isMostlyAscii(start(bytes, 1024, charset)))
        .findFirst();
  }

  private static boolean isMostlyAscii(String text) {
    return 4 * text.chars().filter(c -> c > 0 && c < 128).count() > text.length();
  }

  private static boolean isUtf8(byte[] bytes, boolean whole) {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    return !UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes), text, whole).isError();
  }

  /** Code pages agree on digits and separators. The degree sign is what can change a reading. */
  private static Charset codePage(byte[] bytes) {
    Stream<Charset> others =
        OTHER_CODE_PAGES.stream().filter(Charset::isSupported).map(Charset::forName);
    return Stream.concat(Stream.of(WESTERN), others)
        .filter(charset -> DEGREE_SIGN.matcher(new String(bytes, charset)).find())
        .findFirst()
        .orElse(WESTERN);
  }

  private static String start(byte[] bytes, int length, Charset charset) {
    return new String(bytes, 0, Math.min(length, bytes.length), charset);
  }
}
