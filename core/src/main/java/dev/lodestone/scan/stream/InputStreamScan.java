package dev.lodestone.scan.stream;

import dev.lodestone.scan.Arrival;
import dev.lodestone.scan.HaystackScan;
import java.io.IOException;
import java.io.InputStream;

/** Searches a stream of bytes. */
final class InputStreamScan extends StreamScan<byte[]> {
  private final InputStream in;

  InputStreamScan(HaystackScan scan, InputStream in) {
    super(scan, byte[]::new);
    this.in = in;
  }

  @Override
  int read(int room) throws IOException {
    return in.read(window.array, window.filled, room);
  }

  @Override
  boolean isReady() {
    try {
      // An inflating stream claims one byte until its end, even if a read would block.
      return in.available() > 1;
    } catch (IOException notSeekable) {
      // A pipe opened as a file cannot tell. A stream that is broken says so at the next read.
      return false;
    }
  }

  @Override
  void searchWindow(Arrival arrival) {
    scan.resume(window.array, 0, window.filled, window.origin, arrival);
  }
}
