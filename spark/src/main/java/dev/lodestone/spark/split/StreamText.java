package dev.lodestone.spark.split;

import dev.lodestone.seq.format.Opening;
import dev.lodestone.seq.io.source.Source;
import java.io.IOException;
import java.io.InputStream;

/** The records of a file in any format that the command reads. It has no spots and no limits. */
final class StreamText extends FileText {
  private final Source source;
  private final InputStream in;

  /** Takes over the source. */
  StreamText(Source source, Opening opening, int blockSize) {
    super(opening.knownLength() < 0 ? blockSize : Math.min(blockSize, opening.knownLength()));
    this.source = source;
    this.in = opening.rest();
    chunkSpot = NOWHERE;
  }

  @Override
  boolean next(long limit) throws IOException {
    to = in.readNBytes(bytes, 0, bytes.length);
    return to > 0;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
