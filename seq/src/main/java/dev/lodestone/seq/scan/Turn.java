package dev.lodestone.seq.scan;

/** The present block's place in the order of its file. */
public interface Turn {
  /**
   * Waits until every earlier block is done with. From then until its task returns, the caller
   * alone may use what the tasks share. Calling again does nothing.
   *
   * @throws java.util.concurrent.CancellationException if the run ended at an earlier block
   */
  void await();
}
