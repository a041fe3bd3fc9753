package org.circpower.jobs.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAndWithoutAMark(String encoding) {
    String text = "風向 θ,Böe\r\n356°,119°\r\n";
    Charset charset = Charset.forName(encoding);
    assertThat(TextDecoder.decode(text.getBytes(charset))).isEqualTo(text);
    assertThat(TextDecoder.decode(("\uFEFF" + text).getBytes(charset))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "x-MacRoman", "IBM850", "Shift_JIS", "GBK", "Big5"})
  void findsTheDegreeSignOfACodePage(String encoding) {
    String text = "wind,wave\n356°,119°\n";
    assertThat(TextDecoder.decode(text.getBytes(Charset.forName(encoding)))).isEqualTo(text);
  }

  @Test
  void takesOtherBytesAsWestern() {
    String text = "name: Größe – Tromsø\n";
    assertThat(TextDecoder.decode(text.getBytes(Charset.forName("windows-1252")))).isEqualTo(text);
  }

  @Test
  void allowsTheStartOfAFileToEndInsideACharacter() {
    byte[] bytes = "356°".getBytes(UTF_8);
    assertThat(TextDecoder.detect(Arrays.copyOf(bytes, 4), false)).isEqualTo(UTF_8);
  }

  @Test
  void readsAnEmptyFile() {
    assertThat(TextDecoder.decode(new byte[0])).isEmpty();
  }
}
