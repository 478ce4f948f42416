package dev.lodestone.cli.framework;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;

/** Standard error: whole lines, and below them one passing line that they never collide with. */
final class StatusLine {
  private static final String ERASE = "\r\033[K";

  private final OutputStream err;
  private boolean showing;
  private boolean rowUnfinished;

  StatusLine(OutputStream err) {
    this.err = err;
  }

  synchronized void println(String message) {
    clear();
    write(printable(message) + "\n");
  }

  synchronized void show(String text) {
    if (!rowUnfinished) {
      write(ERASE + printable(text));
      showing = true;
    }
  }

  synchronized void clear() {
    if (showing) {
      write(ERASE);
      showing = false;
    }
  }

  /** Wraps a stream to the same terminal, so that the passing line gives way to its rows. */
  OutputStream sharingScreenWith(OutputStream out) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        if (length > 0) {
          synchronized (StatusLine.this) {
            clear();
            out.write(bytes, offset, length);
            rowUnfinished = bytes[offset + length - 1] != '\n';
          }
        }
      }
    };
  }

  /**
   * Messages quote file names and file contents, which must not end the line or steer a terminal.
   */
  private static String printable(String text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        line.append(c == '\n' ? "\\n" : c == '\t' ? "\\t" : String.format("\\x%02X", (int) c));
      } else {
        line.append(c);
      }
    }
    return line.toString();
  }

  /** A PrintStream swallows failures, and there is nowhere left to report this one. */
  private void write(String text) {
    PrintStream stream = new PrintStream(err, false, UTF_8);
    stream.print(text);
    stream.flush();
  }
}
