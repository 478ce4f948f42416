package dev.lodestone.cli.framework;

import dev.lodestone.seq.io.Reasons;
import dev.lodestone.seq.io.output.ReaderGoneException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns whatever ended a run into one line and an exit status. */
public final class Failures {
  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;

  /** How the JDK words a lack of memory outside the heap. Its zlib gives no message at all. */
  private static final String NATIVE_SHORTAGE =
      "(?i)native|direct buffer|unable to allocate|map failed|C heap";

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
      if (cause instanceof OutOfMemoryError e) {
        console.error(outOfMemory(e));
        return FAILED;
      }
    }
    StackTraceElement[] stack = failure.getStackTrace();
    String place = stack.length == 0 ? "" : " at " + stack[0];
    console.error("internal error: " + failure + place + "; please report it with the command");
    return FAILED;
  }

  /** Only the message tells a full heap from other shortages, which a larger heap makes worse. */
  private static String outOfMemory(OutOfMemoryError error) {
    String message = Objects.requireNonNullElse(error.getMessage(), "");
    if (message.contains("Metaspace") || message.contains("class space")) {
      return "out of memory for classes; raise the limit that ulimit -v or Java's options set";
    }
    if (message.isEmpty() || Pattern.compile(NATIVE_SHORTAGE).matcher(message).find()) {
      return "out of memory outside the heap, for threads or their buffers; use fewer threads, as"
          + " in -j 2, or raise the limit on memory or processes (ulimit -v, ulimit -u)";
    }
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    String larger =
        isAddressSpaceLimited()
            ? "raise ulimit -v, of which the heap gets half"
            : "allow more, as in LODESTONE_JAVA_OPTS=-Xmx" + (megabytes / 512 + 1) + "g";
    return "out of memory with a heap of "
        + megabytes
        + " MB; "
        + larger
        + ", or use fewer patterns or threads (-j) at a time";
  }

  /** Whether the heap is as large as Java lets it be under {@code ulimit -v}, on Linux. */
  private static boolean isAddressSpaceLimited() {
    try {
      Matcher limit =
          Pattern.compile("Max address space +(\\d{1,18}) ")
              .matcher(Files.readString(Path.of("/proc/self/limits")));
      return limit.find() && Runtime.getRuntime().maxMemory() > Long.parseLong(limit.group(1)) / 3;
    } catch (IOException unknown) {
      return false;
    }
  }
}
