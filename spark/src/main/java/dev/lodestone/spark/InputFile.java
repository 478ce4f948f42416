package dev.lodestone.spark;

import java.io.Serializable;
import java.net.URI;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** A file as it was when it was listed. */
record InputFile(URI uri, long length, long modified) implements Serializable {
  static InputFile of(FileStatus status) {
    return new InputFile(status.getPath().toUri(), status.getLen(), status.getModificationTime());
  }

  Path path() {
    return new Path(uri);
  }

  /** What rows and messages call it: its full path, with no escapes. */
  String name() {
    return path().toString();
  }
}
