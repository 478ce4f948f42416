package dev.lodestone.seq.scan;

import java.io.IOException;

/** What one thread does with each of its blocks. */
public interface Task {
  /**
   * Searches the thread's window and, in turn, hands on the result.
   *
   * @return false to end the run after this block
   */
  boolean process() throws IOException;

  /**
   * Called now and then, in turn, so that rare results are not left in a buffer, where neither a
   * person nor {@code head} sees them.
   */
  default void flush() throws IOException {}

  /** Makes the task of each thread. Callers avoid lambdas, whose first use slows a short run. */
  interface Factory {
    Task newTask(Window window, Turn turn);
  }
}
