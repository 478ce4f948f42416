package dev.lodestone.seq.io.output;

import java.io.IOException;

/** The reader of the output has all it wants and has closed the pipe, as {@code head} does. */
public final class ReaderGoneException extends IOException {
  private static final long serialVersionUID = 1;

  ReaderGoneException(IOException cause) {
    super("the reader closed the pipe", cause);
  }
}
