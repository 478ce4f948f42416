package dev.lodestone.seq.io;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** The bytes of a file or pipe just as they are, counted, with failures that name the file. */
public final class RawInput extends BlockInputStream {
  private final String name;
  private final InputStream in;
  private final Optional<FileRegion> region;
  private final AtomicLong position = new AtomicLong();

  /** Takes over a stream. */
  public RawInput(String name, InputStream in) {
    this.name = name;
    this.in = in;
    this.region = in instanceof FileInputStream file ? regionOf(file) : Optional.empty();
  }

  /** Opens a file, a named pipe or a device. */
  public static RawInput open(Path path) throws InputException {
    String name = path.toString();
    try {
      return new RawInput(name, new FileInputStream(path.toFile()));
    } catch (IOException e) {
      if (name.isEmpty()) {
        throw new InputException("''", "the file name is empty", "check the command line", e);
      }
      if (Files.isDirectory(path)) {
        throw new InputException(name, "is a directory", "name the files in it instead", e);
      }
      if (Files.notExists(path)) {
        throw new InputException(name, "no such file", "check the name and the directory", e);
      }
      throw new InputException(name, Reasons.of(e), "check the path and its permissions", e);
    }
  }

  private static Optional<FileRegion> regionOf(FileInputStream file) {
    try {
      FileChannel channel = file.getChannel();
      long start = channel.position();
      long end = channel.size();
      // Devices and the files of /proc claim a size of 0 whatever they hold.
      return start < end ? Optional.of(new FileRegion(channel, start, end)) : Optional.empty();
    } catch (IOException notSeekable) {
      return Optional.empty();
    }
  }

  public String name() {
    return name;
  }

  /** The same bytes for positional reads, if they lie in a regular file. */
  public Optional<FileRegion> region() {
    return region;
  }

  /** The number of bytes in all, or -1 if that is unknown. */
  public long size() {
    return region.isPresent() ? region.get().end() - region.get().start() : -1;
  }

  /** The number of bytes read from this stream so far. Any thread may ask. */
  public long position() {
    return position.get();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      int count = in.read(bytes, offset, length);
      position.addAndGet(Math.max(count, 0));
      return count;
    } catch (IOException e) {
      throw new InputException(name, "cannot read: " + Reasons.of(e), "check the file", e);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
