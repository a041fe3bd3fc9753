package org.circpower.internal.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.circpower.internal.text.Formats;
import org.jspecify.annotations.Nullable;

/**
 * One R or Python process, which serves one thread at a time.
 *
 * <p>Messages go over a loopback connection, which nothing that a function prints can reach.
 * Nothing is written to the process's input: that closes when this JVM ends, however it does, and
 * the process then ends itself.
 */
final class Interpreter {
  private static final long TICK_MILLIS = 100;
  private static final int KEPT_OUTPUT = 300;

  /** The process ended, or was ended, before it answered. */
  static final class Lost extends Exception {
    private static final long serialVersionUID = 1;
    final boolean timedOut;

    Lost(String message, boolean timedOut) {
      super(message);
      this.timedOut = timedOut;
    }
  }

  private final String token = UUID.randomUUID().toString();
  private final StringBuilder lastOutput = new StringBuilder();
  private final ServerSocketChannel server;
  private final Process process;
  private final Thread outputReader;
  private volatile @Nullable SocketChannel channel;
  private double secondsLeft = Double.POSITIVE_INFINITY;
  private boolean expired;

  Interpreter(ScriptLanguage language, String command) throws IOException {
    server = ServerSocketChannel.open();
    try {
      server.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0));
      ProcessBuilder builder = new ProcessBuilder(language.commandLine(command));
      Map<String, String> environment = builder.environment();
      environment.putAll(language.interpreterSide());
      environment.put("CIRCPOWER_PORT", String.valueOf(server.socket().getLocalPort()));
      environment.put("CIRCPOWER_TOKEN", token);
      // Each core has its own process, and the order of a set must not differ between them.
      List.of("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "PYTHONHASHSEED")
          .forEach(name -> environment.putIfAbsent(name, "1"));
      process = builder.redirectErrorStream(true).start();
    } catch (IOException e) {
      server.close();
      throw e;
    }
    outputReader = daemon("output", this::readOutput);
    daemon("timer", this::keepTime);
  }

  /** Has the process ended after this long, unless told again. False if it has ended already. */
  synchronized boolean allow(double seconds) {
    secondsLeft = seconds;
    return !expired && process.isAlive();
  }

  /** Waits for the reply. An interrupt ends the process, and is left set. */
  Message ask(Message request, double seconds) throws Lost {
    allow(seconds);
    try {
      SocketChannel open = channel;
      if (open == null) {
        open = connect();
      }
      request.write(open);
      return Message.read(open);
    } catch (IOException e) {
      throw lost(seconds);
    }
  }

  /** Ends the process, and any that it started. */
  void close() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  /** Any local program could connect, but only the interpreter knows the token. */
  private SocketChannel connect() throws IOException {
    try (server) {
      SocketChannel accepted = server.accept();
      channel = accepted;
      accepted.setOption(StandardSocketOptions.TCP_NODELAY, true);
      if (!UTF_8.decode(Message.read(accepted, token.length())).toString().equals(token)) {
        throw new IOException("another program has connected");
      }
      return accepted;
    }
  }

  private Lost lost(double seconds) {
    try {
      outputReader.join(10 * TICK_MILLIS); // to collect what it printed last
      boolean ended = process.waitFor(10 * TICK_MILLIS, TimeUnit.MILLISECONDS);
      synchronized (this) {
        String output = lastOutput.toString().strip();
        String end = ended ? "ended with status " + process.exitValue() : "closed its connection";
        return expired
            ? new Lost("gave no answer within " + Formats.typed(Math.rint(seconds)) + " s", true)
            : new Lost(end + (output.isEmpty() ? "" : ", after printing: " + output), false);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      close();
    }
  }

  private void readOutput() {
    char[] chunk = new char[8192];
    try (Reader output = process.inputReader(UTF_8)) {
      for (int size = output.read(chunk); size >= 0; size = output.read(chunk)) {
        synchronized (this) {
          lastOutput.append(chunk, 0, size);
          lastOutput.delete(0, Math.max(0, lastOutput.length() - KEPT_OUTPUT));
        }
      }
    } catch (IOException e) {
      // The process was ended.
    }
  }

  /** Counts ticks and reads no clock, so that the time of a suspended run does not count. */
  private void keepTime() {
    try {
      while (!process.waitFor(TICK_MILLIS, TimeUnit.MILLISECONDS) && tick()) {}
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      close();
      release(server);
      release(channel);
    }
  }

  private synchronized boolean tick() {
    secondsLeft -= TICK_MILLIS / 1e3;
    expired = secondsLeft < 0;
    return !expired;
  }

  private static void release(@Nullable Closeable socket) {
    try {
      if (socket != null) {
        socket.close();
      }
    } catch (IOException e) {
      // Nothing more can be done with it.
    }
  }

  private static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, "circpower-interpreter-" + name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
