package dev.lodestone.seq.scan.block;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Brings the failure of one thread to the thread that waits for it. */
public final class Failure {
  private Failure() {}

  /** Throws the failure as it is, if there is one. */
  public static void rethrow(@Nullable Throwable failure) throws IOException {
    if (failure instanceof IOException e) {
      throw e;
    }
    if (failure instanceof RuntimeException e) {
      throw e;
    }
    if (failure instanceof Error e) {
      throw e;
    }
    if (failure != null) {
      throw new IOException(failure);
    }
  }
}
