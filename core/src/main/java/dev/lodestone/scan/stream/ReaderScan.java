package dev.lodestone.scan.stream;

import dev.lodestone.scan.Arrival;
import dev.lodestone.scan.HaystackScan;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;

/** Searches a stream of chars. */
final class ReaderScan extends StreamScan<char[]> {
  private final Reader in;

  ReaderScan(HaystackScan scan, Reader in) {
    super(scan, char[]::new);
    this.in = in;
  }

  @Override
  int read(int room) throws IOException {
    return in.read(window.array, window.filled, room);
  }

  /** {@link Reader#ready} is no help: it is true for half a char, and over any inflating stream. */
  @Override
  boolean isReady() {
    return false;
  }

  @Override
  void searchWindow(Arrival arrival) {
    scan.resume(CharBuffer.wrap(window.array, 0, window.filled), window.origin, arrival);
  }
}
