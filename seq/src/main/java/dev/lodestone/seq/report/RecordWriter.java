package dev.lodestone.seq.report;

import dev.lodestone.seq.parse.Block;
import java.io.IOException;
import java.io.OutputStream;

/** Writes records byte for byte, adding only what keeps one from running into the next. */
final class RecordWriter {
  private final OutputStream out;
  private boolean empty = true;
  private boolean lineEnded = true;

  RecordWriter(OutputStream out) {
    this.out = out;
  }

  /** Ends the line that the last record of another file may have left open. */
  void beginRecord() throws IOException {
    if (!lineEnded) {
      out.write('\n');
      lineEnded = true;
    }
  }

  /** Gives the block's record 0, which has no header, one if it follows another record. */
  void nameBareRecord(Block block) throws IOException {
    if (!empty) {
      new Rows().put('>').id(block, 0, false).put('\n').drainTo(out);
    }
  }

  void flush() throws IOException {
    out.flush();
  }

  void write(byte[] bytes, int from, int to) throws IOException {
    if (from < to) {
      out.write(bytes, from, to - from);
      empty = false;
      lineEnded = bytes[to - 1] == '\n' || bytes[to - 1] == '\r';
    }
  }
}
