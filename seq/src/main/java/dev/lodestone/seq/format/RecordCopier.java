package dev.lodestone.seq.format;

import java.io.IOException;
import java.io.OutputStream;

/**
 * Writes the records that {@code filter} keeps. After {@link #begin}, a record's bytes are written
 * to it as they are stored, in any number of pieces. This class passes them on unchanged.
 */
public class RecordCopier extends OutputStream {
  protected final RecordOutput out;

  public RecordCopier(RecordOutput out) {
    this.out = out;
  }

  /** Writes what must stand above the records, even if none is kept. An output has it once. */
  public void header() throws IOException {}

  /** Writes what must precede a record. */
  public void begin(RecordBlock block, int record) throws IOException {}

  @Override
  public final void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    out.write(bytes, from, length);
  }

  @Override
  public final void flush() throws IOException {
    out.flush();
  }
}
