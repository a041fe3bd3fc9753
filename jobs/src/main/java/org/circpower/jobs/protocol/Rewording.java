package org.circpower.jobs.protocol;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.spec.Component;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FileUnit;
import org.circpower.jobs.data.rows.GivenColumn;

/**
 * Turns the command line's sentences into a client's. Flags become its arguments, advice that it
 * cannot follow is left out, and the user's own text stays as it is.
 */
final class Rewording implements UnaryOperator<String> {
  private static final Pattern FLAG = Pattern.compile("(?<![^\\s(])--([a-z]+(?:-[a-z]+)*)");
  private static final Pattern COMMAND =
      Pattern.compile(
          "\\bcircpower (test|fit|sample-size|run|solve|plan|report|sample|contours|list)\\b"
              + "|(?<!\\S)(sample-size)(?= --| takes)");
  private static final Pattern HEAP =
      Pattern.compile("CIRCPOWER_HEAP(?:(=\\w+)| \\(.*? memory options)");

  /** The word after a flag, or after the "or" that follows its value. */
  private static final Pattern NEXT_WORD = Pattern.compile("( or)? (\\S*[^\\s.,;:)])");

  private static final Pattern SENTENCE_START =
      Pattern.compile("(?<=[.?!])(?= [A-Z\\-]| circpower)");
  private static final Pattern CLAUSE_START = Pattern.compile("(?=[,;] or |; )");
  private static final Pattern ASIDE = Pattern.compile(" \\([^()]*\\)");

  /** Stands for a piece of the user's text, by its number, while the rest is reworded. */
  private static final Pattern PLACEHOLDER = Pattern.compile("\uE000(\\d+)\uE000");

  /** What a message quotes, the error of a user's function, and the placeholders' own mark. */
  private static final String USERS_TEXT =
      "(?<!\\S)'.*?'(?!\\w)|(?<=The first error: ).+?(?=\\. To see that sample: |$)|\uE000";

  private static final Set<String> SWITCHES = Set.of("overwrite", "only", "ui");
  private static final Set<String> OF_COLUMNS =
      Set.of("columns", "groups", "within", "between", "counts");
  private static final Set<String> CHOICES =
      Stream.of(
              Stream.of("none", "auto", "series", "independent", "uniform", "pi"),
              Stream.of(FileUnit.named()).map(FileUnit::toString),
              Catalog.models().stream().map(Component::id),
              Catalog.models().stream()
                  .flatMap(one -> one.estimators().stream())
                  .map(Component::id))
          .flatMap(words -> words)
          .collect(toSet());

  private final Spelling spelling;
  private final List<String> columns;
  private final Pattern usersText;

  /** {@code texts} are all that the user wrote in the request. */
  Rewording(Spelling spelling, List<GivenColumn> columns, Stream<String> texts) {
    this.spelling = spelling;
    this.columns = columns.stream().map(column -> DataSource.printable(column.name())).toList();
    this.usersText =
        Pattern.compile(
            texts
                .filter(Rewording::namesCommandLine)
                .flatMap(text -> Stream.of(text, DataSource.printable(text)))
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(text -> Pattern.quote(text) + "|")
                .collect(joining("", "", USERS_TEXT)));
  }

  private static boolean namesCommandLine(String text) {
    return text.contains("--") || text.contains("circpower ") || text.contains("CIRCPOWER_HEAP");
  }

  @Override
  public String apply(String message) {
    if (!namesCommandLine(message)) {
      return message;
    }
    List<String> hidden = new ArrayList<>();
    String text =
        usersText
            .matcher(
                message.replaceAll("(?<=[oO]ption:? )'(--[a-z-]+)(=\\w+)?'( \\(\\S+\\))?", "$1"))
            .replaceAll(
                found -> {
                  hidden.add(found.group());
                  return "\uE000" + (hidden.size() - 1) + "\uE000";
                });
    text = withArguments(withFunctions(withoutOtherAdvice(text)));
    text =
        replace(
            HEAP,
            text,
            heap -> (heap.group(1) == null ? "the heap with " : "") + spelling.memory());
    return replace(PLACEHOLDER, text, place -> hidden.get(Integer.parseInt(place.group(1))));
  }

  /** The first clause of all says what is wrong, and so always stays. */
  private String withoutOtherAdvice(String text) {
    StringBuilder kept = new StringBuilder();
    String plain = replace(ASIDE, text, aside -> canFollow(aside.group()) ? aside.group() : "");
    for (String sentence : SENTENCE_START.split(plain, -1)) {
      String[] clauses = CLAUSE_START.split(sentence, -1);
      if (kept.isEmpty() || canFollow(clauses[0])) {
        kept.append(clauses[0]);
        Stream.of(clauses).skip(1).filter(this::canFollow).forEach(kept::append);
        if (sentence.endsWith(".") && kept.charAt(kept.length() - 1) != '.') {
          kept.append('.');
        }
      }
    }
    return kept.toString();
  }

  private boolean canFollow(String advice) {
    return FLAG.matcher(advice).results().allMatch(flag -> spelling.hasOption(flag.group(1)))
        && COMMAND.matcher(advice).results().allMatch(command -> function(command).isPresent());
  }

  private Optional<String> function(MatchResult command) {
    return spelling.command(command.group(command.group(1) == null ? 2 : 1));
  }

  private String withFunctions(String text) {
    return replace(
        COMMAND,
        text,
        command ->
            function(command).orElse(command.group())
                + (text.startsWith(" --", command.end()) ? " with" : ""));
  }

  private String withArguments(String text) {
    StringBuilder worded = new StringBuilder();
    Matcher flag = FLAG.matcher(text);
    Matcher next = NEXT_WORD.matcher(text);
    int done = 0;
    while (flag.find(done)) {
      String between = text.substring(done, flag.start());
      worded.append(done > 0 && between.equals(" ") ? ", " : between);
      String option = flag.group(1);
      done = flag.end();
      while (next.region(done, text.length()).lookingAt()
          && (next.group(1) == null) == (done == flag.end())) {
        List<String> values = values(option, next.group(2));
        if (values.isEmpty()) {
          break;
        }
        worded.append(
            done == flag.end() ? spelling.with(option, values) : " or " + spelling.list(values));
        done = next.end();
      }
      if (done == flag.end()) {
        worded.append(
            SWITCHES.contains(option) ? spelling.switchedOn(option) : spelling.name(option));
      }
    }
    return worded.append(text, done, text.length()).toString();
  }

  /** The values that a word after a flag gives it; none if the word belongs to the sentence. */
  private List<String> values(String option, String word) {
    List<Optional<String>> values =
        Stream.of(word.split(",", -1)).map(item -> value(option, item)).toList();
    return values.stream().allMatch(Optional::isPresent)
        ? values.stream().map(Optional::orElseThrow).toList()
        : List.of();
  }

  private Optional<String> value(String option, String word) {
    if (word.matches("[A-Z]+")) {
      return Optional.of(word); // for the user to fill in
    }
    boolean isValue = CHOICES.contains(word) || word.matches("-?\\d.*|.*[_=\\[].*|\\w+://.*");
    Optional<String> column = OF_COLUMNS.contains(option) ? column(word) : Optional.empty();
    return column.or(() -> Optional.of(word).filter(any -> isValue).map(Spelling::literal));
  }

  /** A column goes by its name, without quotes, since the user passes the column itself. */
  private Optional<String> column(String reference) {
    return IntStream.range(0, columns.size())
        .filter(i -> reference.equals(columns.get(i)) || reference.equals(String.valueOf(i + 1)))
        // The sentence may be part of an HTML page.
        .mapToObj(i -> columns.get(i).matches("[^<>&]+") ? columns.get(i) : "column " + (i + 1))
        .findFirst();
  }

  private static String replace(
      Pattern pattern, String text, Function<MatchResult, String> replacement) {
    return pattern
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(replacement.apply(found)));
  }
}
