package dev.lodestone.cli.framework;

import dev.lodestone.seq.io.Reasons;
import dev.lodestone.seq.io.output.ReaderGoneException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;

/** Turns whatever ended a run into one line and an exit status. */
public final class Failures {
  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;

  private Failures() {}

  /** Reports the failure, looking through the wrappers that threads and streams put around it. */
  public static int report(Throwable failure, Console console) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ReaderGoneException) {
        return 0;
      }
      if (cause instanceof UsageException) {
        console.error(String.valueOf(cause.getMessage()));
        return BAD_USAGE;
      }
      if (cause instanceof FileSystemException e) {
        console.error(e.getFile() + ": " + Reasons.of(e) + "; check the path and its permissions");
        return FAILED;
      }
      if (cause instanceof IOException e) {
        console.error(Reasons.of(e));
        return FAILED;
      }
      if (cause instanceof InvalidPathException e) {
        console.error(e.getInput() + ": not a usable file name; rename it or use a UTF-8 locale");
        return FAILED;
      }
      if (cause instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        console.error(
            "out of memory with a heap of "
                + megabytes
                + " MB; allow more, as in LODESTONE_JAVA_OPTS=-Xmx"
                + (megabytes / 512 + 1)
                + "g, or search for fewer patterns at a time");
        return FAILED;
      }
    }
    StackTraceElement[] stack = failure.getStackTrace();
    String place = stack.length == 0 ? "" : " at " + stack[0];
    console.error("internal error: " + failure + place + "; please report it with the command");
    return FAILED;
  }
}
