package dev.lodestone.seq.format;

import java.io.IOException;
import java.io.OutputStream;

/** An output of {@code filter}. The records of several files may follow each other in it. */
public final class RecordOutput extends OutputStream {
  private final OutputStream out;
  private boolean empty = true;
  private boolean lineEnded = true;

  public RecordOutput(OutputStream out) {
    this.out = out;
  }

  public boolean isEmpty() {
    return empty;
  }

  /** Ends the line that the last record of another file may have left open. */
  public void endLine() throws IOException {
    if (!lineEnded) {
      write('\n');
    }
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    if (length > 0) {
      out.write(bytes, from, length);
      empty = false;
      lineEnded = bytes[from + length - 1] == '\n' || bytes[from + length - 1] == '\r';
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }
}
