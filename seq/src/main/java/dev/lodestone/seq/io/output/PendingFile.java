package dev.lodestone.seq.io.output;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A file that is written under a temporary name. Devices and pipes are written directly. */
final class PendingFile {
  /** As many as Linux follows. */
  private static final int MAX_LINKS = 40;

  private final OutputStream stream;
  private final Path target;
  private final @Nullable Path temporary;

  private PendingFile(OutputStream stream, Path target, @Nullable Path temporary) {
    this.stream = stream;
    this.target = target;
    this.temporary = temporary;
  }

  static PendingFile create(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; !isDescriptor(target) && Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(path.toString(), null, "too many symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    boolean exists = Files.exists(target);
    if (isDescriptor(target) || (exists && !Files.isRegularFile(target))) {
      // Appending keeps what the shell's >> has promised to keep.
      return new PendingFile(new FileOutputStream(target.toFile(), true), target, null);
    }
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(path.toString());
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = target.resolveSibling(".lodestone-" + unique + ".tmp");
    // This also runs on Ctrl-C and on SIGTERM.
    temporary.toFile().deleteOnExit();
    Files.createFile(temporary);
    PendingFile file = new PendingFile(new FileOutputStream(temporary.toFile()), target, temporary);
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (exists && old != null) {
      Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
    }
    return file;
  }

  /** Whether the path names an open descriptor, as {@code /dev/stdout} and {@code >(...)} do. */
  private static boolean isDescriptor(Path path) {
    Path parent = path.getParent();
    return path.startsWith("/dev/fd")
        || (path.startsWith("/proc") && parent != null && parent.endsWith("fd"));
  }

  OutputStream stream() {
    return stream;
  }

  void publish() throws IOException {
    stream.close();
    if (temporary != null) {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  void discard() throws IOException {
    try {
      stream.close();
    } finally {
      if (temporary != null) {
        Files.deleteIfExists(temporary);
      }
    }
  }
}
