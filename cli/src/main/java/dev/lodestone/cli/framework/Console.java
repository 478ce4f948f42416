package dev.lodestone.cli.framework;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.io.RawInput;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.output.Output;
import dev.lodestone.seq.io.source.Source;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/** The three standard streams of a run. */
public final class Console implements Warnings {
  private final InputStream in;
  private final OutputStream out;
  private final StatusLine status;
  private final boolean outIsTerminal;
  private final boolean errIsTerminal;

  /** A console over any streams, none of them a terminal. */
  public Console(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, err, false, false);
  }

  public Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean outIsTerminal,
      boolean errIsTerminal) {
    this.in = in;
    this.status = new StatusLine(err);
    this.out = outIsTerminal && errIsTerminal ? status.sharingScreenWith(out) : out;
    this.outIsTerminal = outIsTerminal;
    this.errIsTerminal = errIsTerminal;
  }

  /** The streams of this process. Java cannot tell which are terminals, so the launcher says. */
  public static Console system() {
    return new Console(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Boolean.getBoolean("lodestone.terminal.out"),
        Boolean.getBoolean("lodestone.terminal.err"));
  }

  /** Standard input as it is. */
  public InputStream in() {
    return in;
  }

  /** Opens a file, or standard input for {@code -}, to be decoded on up to so many threads. */
  public Source open(String name, int threads) throws IOException {
    return Source.ofText(openRaw(name), threads, this);
  }

  /** Opens a file, or standard input for {@code -}, without decoding it. */
  public RawInput openRaw(String name) throws IOException {
    return name.equals("-") ? new RawInput("stdin", in) : RawInput.open(Path.of(name));
  }

  /**
   * Opens the value of {@code -o}: a file, or standard output for {@code -}.
   *
   * @param inputs everything that the run reads, none of which may be written over
   */
  public Output create(String name, List<String> inputs) throws IOException {
    if (name.equals("-")) {
      return Output.of("standard output", out);
    }
    List<Path> paths = new ArrayList<>();
    for (String input : inputs) {
      paths.add(Path.of(input.equals("-") ? "/dev/stdin" : input));
    }
    return Output.create(Path.of(name), paths);
  }

  /** Writes text to standard output at once, in UTF-8. */
  public void print(String text) throws IOException {
    try (Output output = create("-", List.of())) {
      output.write(text.getBytes(UTF_8));
      output.commit();
    }
  }

  public boolean isTerminal() {
    return outIsTerminal;
  }

  /** Whether standard output is a terminal whose user has not turned colour off. */
  public boolean hasColour() {
    String noColour = System.getenv("NO_COLOR");
    return outIsTerminal && (noColour == null || noColour.isEmpty());
  }

  @Override
  public void warn(String message) {
    status.println("lodestone: warning: " + message);
  }

  /** Writes the one line of a failed run. */
  public void error(String message) {
    status.println("lodestone: " + message);
  }

  /**
   * Shows a bar until it is closed, if standard error is a terminal and the work takes a while.
   *
   * @param total the amount of work, or -1 for an unknown number of bytes
   * @param done the amount done so far; asked from another thread
   */
  public Progress progress(String label, long total, LongSupplier done) {
    Progress progress = new Progress(status, label, total, done);
    if (errIsTerminal) {
      progress.start();
    }
    return progress;
  }
}
