package dev.lodestone.seq.report;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.lodestone.seq.io.FileRegion;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Reasons;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Holds the bytes of a record until it is known whether they are wanted. What does not fit in
 * memory is read again from the input if that is a plain file, or else from a temporary file.
 */
final class Spool implements Closeable {
  private static final int COPY_SIZE = 256 << 10;

  private final String name;
  private final Optional<FileRegion> input;
  private final int memoryLimit;
  private byte[] memory = {};
  private int inMemory;

  /** How many bytes follow those in memory, and where they are in the input. */
  private long beyond;

  private long beyondOffset;
  private @Nullable FileChannel temporary;

  Spool(String name, Optional<FileRegion> input, int memoryLimit) {
    this.name = name;
    this.input = input;
    this.memoryLimit = memoryLimit;
  }

  /** Adds the next bytes of the record, which lie {@code offset} bytes into the input's region. */
  void append(byte[] bytes, int from, int length, long offset) throws IOException {
    if (beyond == 0 && inMemory + length <= memoryLimit) {
      if (inMemory + length > memory.length) {
        memory = Arrays.copyOf(memory, Math.min(memoryLimit, 2 * (inMemory + length)));
      }
      System.arraycopy(bytes, from, memory, inMemory, length);
      inMemory += length;
      return;
    }
    if (input.isEmpty()) {
      spill(ByteBuffer.wrap(bytes, from, length).slice());
    } else if (beyond == 0) {
      beyondOffset = input.get().start() + offset;
    }
    beyond += length;
  }

  private void spill(ByteBuffer bytes) throws IOException {
    try {
      FileChannel file = temporary();
      while (bytes.hasRemaining()) {
        file.write(bytes, beyond + bytes.position());
      }
    } catch (IOException e) {
      throw new InputException(
          name,
          "cannot keep a long record in "
              + System.getProperty("java.io.tmpdir")
              + ": "
              + Reasons.of(e),
          "free some space there, or give the input as an uncompressed file",
          e);
    }
  }

  /** On Unix the file loses its name as it is opened, so not even a kill leaves it behind. */
  private FileChannel temporary() throws IOException {
    if (temporary == null) {
      temporary =
          FileChannel.open(Files.createTempFile("lodestone", null), READ, WRITE, DELETE_ON_CLOSE);
    }
    return temporary;
  }

  /** Writes the bytes and forgets them. */
  void drainTo(OutputStream out) throws IOException {
    out.write(memory, 0, inMemory);
    if (beyond > 0) {
      FileChannel file = input.isPresent() ? input.get().channel() : temporary();
      ByteBuffer buffer = ByteBuffer.allocate((int) Math.min(COPY_SIZE, beyond));
      for (long done = 0; done < beyond; done += buffer.position()) {
        buffer.clear().limit((int) Math.min(buffer.capacity(), beyond - done));
        if (file.read(buffer, beyondOffset + done) < 0) {
          throw new InputException(name, "shrank while it was read", "run again when it is whole");
        }
        out.write(buffer.array(), 0, buffer.position());
      }
    }
    clear();
  }

  void clear() {
    inMemory = 0;
    beyond = 0;
  }

  @Override
  public void close() throws IOException {
    if (temporary != null) {
      temporary.close();
    }
  }
}
