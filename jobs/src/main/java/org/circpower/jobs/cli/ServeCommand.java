package org.circpower.jobs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.circpower.jobs.protocol.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Answer the R or Python package, until the input closes.")
final class ServeCommand implements Runnable {
  @Spec private CommandSpec spec;

  static Server server(PrintWriter out) {
    return new Server(
        (exchange, arguments) ->
            Main.execute(exchange.out(), exchange, arguments.toArray(String[]::new))
                == ExitCode.USAGE,
        out);
  }

  /** This thread only reads, so that it sees the input close while a request is at work. */
  @Override
  public void run() {
    System.setOut(System.err); // what a plug-in prints is no event
    Server server = server(spec.commandLine().getOut());
    ExecutorService worker = Executors.newSingleThreadExecutor();
    try {
      new BufferedReader(new InputStreamReader(System.in, UTF_8))
          .lines()
          .filter(line -> !line.isBlank())
          .forEach(line -> worker.execute(() -> server.answer(line)));
    } finally {
      // As after Ctrl-C, a study's shutdown hook saves its work, and interpreters end themselves.
      System.exit(ExitCode.OK);
    }
  }
}
