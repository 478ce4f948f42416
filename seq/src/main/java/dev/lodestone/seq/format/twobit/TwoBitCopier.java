package dev.lodestone.seq.format.twobit;

import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.seq.format.RecordCopier;
import dev.lodestone.seq.format.RecordOutput;
import java.io.IOException;

/** Writes sequences of 2bit as FASTA. It parses their stored bytes anew, as they come. */
final class TwoBitCopier extends RecordCopier {
  private static final int LINE_WIDTH = 60;

  /** So many bytes are unpacked at a time, into four times as many. */
  private static final int STEP = 16 << 10;

  private final TwoBitIndex index;
  private final TwoBitParser parser;
  private final RecordBlock piece = new RecordBlock();
  private final byte[] lines = new byte[5 * STEP];
  private TwoBitState state = new TwoBitState(0, 0);
  private int column;

  TwoBitCopier(RecordOutput out, String file, TwoBitIndex index) {
    super(out);
    this.index = index;
    this.parser = new TwoBitParser(file, index);
  }

  @Override
  public void begin(RecordBlock block, int record) throws IOException {
    int before = (int) block.number(record) - 1;
    state = new TwoBitState(before, index.sequences().get(before).offset);
    column = 0;
    out.endLine();
    out.write('>');
    out.write(block.id(record));
    out.write('\n');
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    for (int done = 0; done < length; done += STEP) {
      piece.wrap(bytes, from + done, from + Math.min(length, done + STEP), false);
      parser.parse(piece, state);
      writeLines(piece.residueStart(0), piece.residueStart(piece.count()));
    }
  }

  private void writeLines(int from, int to) throws IOException {
    int size = 0;
    for (int at = from; at < to; ) {
      int count = Math.min(to - at, LINE_WIDTH - column);
      System.arraycopy(piece.residues(), at, lines, size, count);
      at += count;
      size += count;
      column += count;
      if (column == LINE_WIDTH || (at == to && state.unpacked == state.length)) {
        lines[size++] = '\n';
        column = 0;
      }
    }
    out.write(lines, 0, size);
  }
}
