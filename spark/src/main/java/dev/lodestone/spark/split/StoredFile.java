package dev.lodestone.spark.split;

import java.io.IOException;

/** An open file that can be read anywhere, by one thread. */
public interface StoredFile {
  /** What messages and rows call the file. */
  String name();

  long length();

  /** Reads exactly {@code count} bytes, all of which lie within {@link #length}. */
  void read(long offset, byte[] target, int at, int count) throws IOException;
}
