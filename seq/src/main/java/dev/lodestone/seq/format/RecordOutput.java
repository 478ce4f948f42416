package dev.lodestone.seq.format;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.gzip.BgzfOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** An output of {@code filter}. The records of several files may follow each other in it. */
public final class RecordOutput extends OutputStream {
  private final OutputStream target;
  private @Nullable BgzfOutputStream compressor;
  private boolean empty = true;
  private boolean lineEnded = true;

  /** The file that decided the output's format and gave it its header. */
  private @Nullable Format first;

  private String firstName = "";

  public RecordOutput(OutputStream target) {
    this.target = target;
  }

  /**
   * The copier of a file's records. For the first file, it writes the header.
   *
   * @throws InputException if they cannot follow the records of an earlier file
   */
  public RecordCopier admit(Format format, String file) throws IOException {
    RecordCopier copier = format.copier(this);
    String kind = format.copiedAs();
    if (kind == null) {
      return copier;
    }
    if (first == null) {
      first = format;
      firstName = file;
      copier.header();
    } else if (!kind.equals(first.copiedAs())) {
      throw new InputException(
          file,
          kind + " cannot share one output with the " + first.copiedAs() + " from " + firstName,
          "filter each format in a run of its own");
    } else if (!format.fitsHeaderOf(first)) {
      throw new InputException(
          file,
          "it cannot share one output with "
              + firstName
              + ", whose header has other references or read groups",
          "filter each file in a run of its own, or join them first with 'samtools merge'");
    }
    return copier;
  }

  /** Compresses all that is written from now on. */
  public void compressAsBgzf() {
    compressor = new BgzfOutputStream(target);
  }

  /** Ends an output that is whole. The target stays open. */
  public void finish() throws IOException {
    if (compressor != null) {
      compressor.finish();
    }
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
      (compressor == null ? target : compressor).write(bytes, from, length);
      empty = false;
      lineEnded = bytes[from + length - 1] == '\n' || bytes[from + length - 1] == '\r';
    }
  }

  @Override
  public void flush() throws IOException {
    target.flush();
  }
}
