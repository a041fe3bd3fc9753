package org.circpower.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** The outside programs that read a report. A test that needs a missing one is skipped. */
final class Programs {
  private Programs() {}

  /** Opens a page with every host name unresolvable, and returns the DOM and the console's log. */
  static String chromium(Path page) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                find("chromium", "chromium-browser", "google-chrome"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--enable-logging=stderr",
                "--user-data-dir=" + Files.createTempDirectory(page.getParent(), "profile"),
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    return run(page.getParent(), command);
  }

  /** Compiles NAME.tex, and returns the log. */
  static String pdflatex(Path directory, String name) throws IOException, InterruptedException {
    return run(
        directory,
        List.of(
            find("pdflatex"),
            "-interaction=nonstopmode",
            "-halt-on-error",
            "-no-shell-escape",
            name + ".tex"));
  }

  static String pdftotext(Path directory, String name) throws IOException, InterruptedException {
    return run(directory, List.of(find("pdftotext"), "-enc", "UTF-8", "-raw", name + ".pdf", "-"));
  }

  private static String find(String... names) {
    for (String name : names) {
      for (String directory :
          Pattern.compile(File.pathSeparator).splitAsStream(System.getenv("PATH")).toList()) {
        if (Files.isExecutable(Path.of(directory, name))) {
          return Path.of(directory, name).toString();
        }
      }
    }
    return abort(names[0] + " is not installed");
  }

  private static String run(Path directory, List<String> command)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile(directory, "output", ".txt");
    Process process =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
    } finally {
      process.destroyForcibly();
    }
    String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    assertThat(process.exitValue()).as(output).isZero();
    return output;
  }
}
