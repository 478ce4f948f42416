package dev.lodestone.seq.io.output;

import dev.lodestone.seq.io.Reasons;
import dev.lodestone.seq.io.codec.Codecs;
import dev.lodestone.seq.io.codec.Compression;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where results go. It is buffered, and for one thread at a time. Call {@link #commit} when all is
 * written: a file that is closed without it never appears.
 */
public final class Output extends OutputStream {
  private static final int BUFFER_SIZE = 1 << 16;

  private final String name;
  private final OutputStream out;
  private final @Nullable PendingFile file;
  private boolean finished;

  private Output(String name, OutputStream out, @Nullable PendingFile file) {
    this.name = name;
    this.out = new BufferedOutputStream(out, BUFFER_SIZE);
    this.file = file;
  }

  /** Writes to a stream that is flushed but never closed, such as standard output. */
  public static Output of(String name, OutputStream out) {
    return new Output(name, out, null);
  }

  /** Writes to a file, compressed as its suffix says, unless it is one of the inputs. */
  public static Output create(Path path, List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.isRegularFile(path) && Files.exists(input) && Files.isSameFile(path, input)) {
        throw new IOException(path + ": the output is also an input; name another output file");
      }
    }
    Compression format = Compression.forFile(path.toString());
    PendingFile file;
    try {
      file = PendingFile.create(path);
    } catch (IOException e) {
      throw new IOException(
          path + ": cannot create: " + Reasons.of(e) + "; name a file in a writable directory", e);
    }
    try {
      OutputStream out = format == null ? file.stream() : Codecs.writer(format, file.stream());
      return new Output(path.toString(), out, file);
    } catch (IOException e) {
      file.discard();
      throw new IOException(path + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void write(int b) throws IOException {
    try {
      out.write(b);
    } catch (IOException e) {
      throw explained(e);
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw explained(e);
    }
  }

  @Override
  public void flush() throws IOException {
    try {
      out.flush();
    } catch (IOException e) {
      throw explained(e);
    }
  }

  /** Writes out what is left and gives a file its name. */
  public void commit() throws IOException {
    try {
      if (file == null) {
        out.flush();
      } else {
        out.close();
        file.publish();
      }
      finished = true;
    } catch (IOException e) {
      throw explained(e);
    }
  }

  /** Without a commit, discards a file; a stream gets what was written, so as to end on a row. */
  @Override
  public void close() throws IOException {
    if (finished) {
      return;
    }
    finished = true;
    if (file == null) {
      flush();
    } else {
      file.discard();
    }
  }

  private IOException explained(IOException failure) {
    if (isBrokenPipe(failure)) {
      return new ReaderGoneException(failure);
    }
    return new IOException(
        name + ": cannot write: " + Reasons.of(failure) + "; free some space or write elsewhere",
        failure);
  }

  /** Java gives no error number and the message is translated, so break a pipe and compare. */
  private static boolean isBrokenPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
    } catch (IOException broken) {
      if (Objects.equals(broken.getMessage(), failure.getMessage())) {
        return true;
      }
    }
    // Windows has its own words for it.
    return String.valueOf(failure.getMessage()).startsWith("The pipe ");
  }
}
