package dev.lodestone.seq.scan.block;

import java.io.IOException;

/** What one thread does with each of its blocks. */
public interface Task {
  /**
   * Works on the thread's present block and, in its {@link Turn}, hands on the result.
   *
   * @return false to end the run after this block
   */
  boolean process() throws IOException;

  /**
   * Called now and then, in turn, so that rare results are not left in a buffer, where neither a
   * person nor {@code head} sees them.
   */
  default void flush() throws IOException {}

  /**
   * Makes the task of each thread. Callers avoid lambdas, whose first use slows a short run.
   *
   * @param <T> the thread's view of its present block, which is filled anew for each
   */
  interface Factory<T> {
    Task newTask(T input, Turn turn);
  }
}
