package org.circpower.jobs.report.page;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Text.Span;

/** Text as LaTeX, in ASCII that needs no package and reads the same in any font encoding. */
final class Latex {
  private static final Map<Character, String> ACCENTS =
      Map.of(
          '\u0300', "\\`", '\u0301', "\\'", '\u0302', "\\^", '\u0303', "\\~", '\u0304', "\\=",
          '\u0308', "\\\"", '\u030a', "\\r", '\u030c', "\\v", '\u0327', "\\c");

  private Latex() {}

  static String of(Text text) {
    StringBuilder latex = new StringBuilder();
    for (Span span : text.spans()) {
      if (span.italic()) {
        latex.append('$').append(math(span.shown()));
        latex.append(scripts(span)).append('$');
      } else {
        latex.append(escape(span.shown()));
        if (!span.above().isEmpty()) {
          latex.append('$').append(scripts(span)).append('$');
        }
      }
    }
    return latex.toString();
  }

  private static String scripts(Span span) {
    String below = span.below().isEmpty() ? "" : "_{" + subscript(span.below()) + "}";
    return span.above().isEmpty() ? below : below + "^{" + math(span.above()) + "}";
  }

  /** A letter by itself is a variable, and a word or a number is upright. */
  private static String subscript(String below) {
    return below.matches("\\p{L}(,\\p{L})*") ? math(below) : "\\mathrm{" + math(below) + "}";
  }

  /** One part of a symbol in math mode. Such a part has only letters, digits and signs. */
  private static String math(String symbol) {
    StringBuilder latex = new StringBuilder();
    for (char c : symbol.replace('−', '-').toCharArray()) {
      String greek = Symbols.greekName(c);
      boolean afterCommand = latex.toString().matches(".*\\\\[A-Za-z]+");
      latex.append(!greek.isEmpty() ? "\\" + greek : afterCommand ? " " + c : String.valueOf(c));
    }
    return latex.toString();
  }

  private static String escape(String words) {
    StringBuilder latex = new StringBuilder();
    int previous = 0;
    for (int c : words.codePoints().toArray()) {
      if (c == previous && (c == '-' || c == '\'' || c == ',')) {
        latex.append("{\\kern0pt}"); // or the two would merge into a dash or a quotation mark
      }
      latex.append(character(c));
      previous = c;
    }
    return latex.toString();
  }

  private static String character(int c) {
    return switch (c) {
      case '&', '%', '#', '_', '{', '}' -> "\\" + (char) c;
      case '$' -> "$\\$$";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '\\' -> "\\textbackslash{}";
      case '^', '~' -> "\\" + (char) c + "{}";
      case '"' -> "\\texttt{\\char34}";
      case '[', ']', '*', '`' -> "{" + (char) c + "}";
      case '−' -> "$-$";
      case '–' -> "--";
      case '—' -> "---";
      case '×' -> "$\\times$";
      case '∞' -> "$\\infty$";
      case '†' -> "$\\dagger$";
      case '‡' -> "$\\ddagger$";
      case '§' -> "\\S{}";
      case '\u2003' -> "\\quad{}";
      case '°' -> "$^\\circ$";
      case '²' -> "$^2$";
      case 'ß' -> "\\ss{}";
      case 'ø' -> "\\o{}";
      case 'Ø' -> "\\O{}";
      default -> c < 0x7f ? Character.toString(Math.max(c, ' ')) : beyondAscii(c);
    };
  }

  /** The LaTeX for a Greek or accented letter. Any other character is written as its code point. */
  private static String beyondAscii(int c) {
    String greek = Symbols.greekName(c);
    if (!greek.isEmpty()) {
      return "$\\" + greek + "$";
    }
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    if (parts.matches("[A-Za-z].") && ACCENTS.containsKey(parts.charAt(1))) {
      return ACCENTS.get(parts.charAt(1)) + "{" + parts.charAt(0) + "}";
    }
    return String.format(Locale.ROOT, "{[}U+%04X{]}", c);
  }
}
