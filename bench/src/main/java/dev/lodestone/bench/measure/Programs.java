package dev.lodestone.bench.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;

/** Runs other programs to their end. */
final class Programs {
  private Programs() {}

  static String output(String... command) throws IOException {
    return output(new ProcessBuilder(command));
  }

  /** Returns all that the program printed, which is the error's message if it failed. */
  static String output(ProcessBuilder builder) throws IOException {
    Process process = builder.redirectErrorStream(true).start();
    process.getOutputStream().close();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(String.join(" ", builder.command()) + " failed: " + printed);
    }
    return printed;
  }
}
