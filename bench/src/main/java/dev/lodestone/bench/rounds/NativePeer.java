package dev.lodestone.bench.rounds;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;

/**
 * A native program that holds a text and searches it on request. It answers each line of its input
 * with a line of two numbers, matches and seconds, and ends when its input does.
 */
public final class NativePeer {
  public static final String MEMCHR = "bench/target/memchr-peer";
  public static final String HYPERSCAN = "bench/target/hyperscan-peer";

  private final String program;
  private final Writer requests;
  private final BufferedReader replies;

  /** Starts the program, and waits for the line that says that it has read its files. */
  public NativePeer(String... command) throws IOException {
    Process process = new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
    program = command[0];
    requests = process.outputWriter(US_ASCII);
    replies = process.inputReader(US_ASCII);
    reply();
  }

  public Lap search(String request) throws IOException {
    requests.write(request + "\n");
    requests.flush();
    String[] fields = reply().split(" ", -1);
    return new Lap(Long.parseLong(fields[0]), Double.parseDouble(fields[1]), 0);
  }

  private String reply() throws IOException {
    String line = replies.readLine();
    if (line == null) {
      throw new IOException(program + " ended without an answer");
    }
    return line;
  }
}
