package dev.lodestone.seq.format.fastx;

import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.seq.format.RecordCopier;
import dev.lodestone.seq.format.RecordOutput;
import java.io.IOException;

/** Copies records byte for byte, adding only what keeps one from running into the one before. */
final class FastxCopier extends RecordCopier {
  private final boolean bare;

  /** With {@code bare}, the file's first record has no header. */
  FastxCopier(RecordOutput out, boolean bare) {
    super(out);
    this.bare = bare;
  }

  @Override
  public void begin(RecordBlock block, int record) throws IOException {
    out.endLine();
    if (bare && block.number(record) == 1 && !out.isEmpty()) {
      out.write('>');
      out.write(block.id(record));
      out.write('\n');
    }
  }
}
