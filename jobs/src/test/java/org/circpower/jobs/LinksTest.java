package org.circpower.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every link between the pages, and every mention of a page in the source, leads somewhere. */
class LinksTest {
  private static final Path ROOT = Path.of("..");
  private static final List<String> FOLDERS =
      List.of("clients", "configs", "docs", "engine/src", "examples", "jobs/src", "scripts");

  /** Build output, and the results directories of earlier releases, which never change. */
  private static final Pattern SKIPPED = Pattern.compile("/(target|build|results-[^/]*)/");

  private static final Pattern BINARY = Pattern.compile("\\.(jar|gz|whl|zip|xlsx|pyc)$");
  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
  private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
  private static final Pattern MENTION = Pattern.compile("\\b(docs/[\\w/-]+\\.md(#[\\w-]+)?)");

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    List<Link> links = new ArrayList<>();
    for (Path file : files()) {
      if (file.toString().endsWith(".md")) {
        LOCAL_LINK
            .matcher(prose(file))
            .results()
            .forEach(match -> links.add(new Link(file, file.getParent(), match.group(1))));
      }
    }
    assertThat(links).isNotEmpty();
    assertThat(broken(links)).isEmpty();
  }

  @Test
  void everyPageThatIsNamedByItsPathExists() throws IOException {
    List<Link> links = new ArrayList<>();
    for (Path file : files()) {
      MENTION
          .matcher(text(file))
          .results()
          .forEach(match -> links.add(new Link(file, ROOT, match.group(1))));
    }
    assertThat(links).isNotEmpty();
    assertThat(broken(links)).isEmpty();
  }

  private record Link(Path source, Path base, String target) {
    boolean exists() throws IOException {
      String[] parts = target.split("#", 2);
      Path file = parts[0].isEmpty() ? source : base.resolve(parts[0]);
      return Files.exists(file) && (parts.length == 1 || anchors(file).contains(parts[1]));
    }
  }

  private static List<String> broken(List<Link> links) throws IOException {
    List<String> broken = new ArrayList<>();
    for (Link link : links) {
      if (!link.exists()) {
        broken.add(link.source() + ": " + link.target());
      }
    }
    return broken;
  }

  /** GitHub makes an anchor from a heading by dropping its punctuation and joining its words. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return CODE_BLOCK.matcher(text(page)).replaceAll("");
  }

  /** Unlike {@code Files.readString}, this accepts the data files that are not UTF-8. */
  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  private static List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>();
    files.add(ROOT.resolve("README.md"));
    files.add(ROOT.resolve("CONTRIBUTING.md"));
    for (Path folder : FOLDERS.stream().map(ROOT::resolve).filter(Files::exists).toList()) {
      try (Stream<Path> below = Files.walk(folder)) {
        below.filter(Files::isRegularFile).filter(LinksTest::isSource).forEach(files::add);
      }
    }
    return files;
  }

  private static boolean isSource(Path file) {
    String path = file.toString().replace('\\', '/');
    return !SKIPPED.matcher(path).find() && !BINARY.matcher(path).find();
  }
}
