package dev.lodestone.seq.io;

import java.io.IOException;
import java.io.InputStream;

/** A stream whose subclasses need only say how to read a block. */
public abstract class BlockInputStream extends InputStream {
  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public abstract int read(byte[] bytes, int offset, int length) throws IOException;
}
