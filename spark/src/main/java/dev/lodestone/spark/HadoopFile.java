package dev.lodestone.spark;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Reasons;
import dev.lodestone.spark.split.StoredFile;
import java.io.Closeable;
import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;

/** A file opened through Hadoop. Reads in a row share a stream, which object stores need. */
final class HadoopFile implements StoredFile, Closeable {
  private final String name;
  private final long length;
  private final FSDataInputStream in;

  /** Opens the file, unless it has changed: the cuts in it would then be wrong. */
  HadoopFile(InputFile file, Configuration hadoop) throws IOException {
    name = file.name();
    length = file.length();
    FileSystem system = file.path().getFileSystem(hadoop);
    FileStatus now = system.getFileStatus(file.path());
    // Some object stores list times more finely than they state them.
    if (now.getLen() != length || now.getModificationTime() / 1000 != file.modified() / 1000) {
      throw new InputException(
          name, "has changed since the query was planned", "load it again when it is whole");
    }
    in = system.open(file.path());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void read(long offset, byte[] target, int at, int count) throws IOException {
    // Spark itself looks only between rows, and a split may have none.
    TaskContext task = TaskContext.get();
    if (task != null && task.isInterrupted()) {
      throw new TaskKilledException("cancelled while reading " + name);
    }
    try {
      if (in.getPos() != offset) {
        in.seek(offset);
      }
      in.readFully(target, at, count);
    } catch (IOException e) {
      throw new IOException(name + ": cannot read: " + Reasons.of(e), e);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
