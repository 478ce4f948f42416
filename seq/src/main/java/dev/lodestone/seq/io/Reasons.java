package dev.lodestone.seq.io;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts the JDK's I/O failures into words. */
public final class Reasons {
  private Reasons() {}

  /** Why the operation failed, without the name of the file. */
  public static String of(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    if (reason == null) {
      return failure.getClass().getSimpleName();
    }
    // java.io writes "path (reason)".
    int bracket = reason.lastIndexOf(" (");
    if (failure instanceof FileNotFoundException && bracket >= 0 && reason.endsWith(")")) {
      return reason.substring(bracket + 2, reason.length() - 1);
    }
    return reason;
  }
}
