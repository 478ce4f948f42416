package dev.lodestone.seq.scan.block;

/** The present block's place in the order of its file. */
public interface Turn {
  /** The turn of a scan on one thread, which never waits. */
  Turn ALWAYS =
      new Turn() {
        @Override
        public void await() {}
      };

  /**
   * Waits until every earlier block is done with. From then until its task returns, the caller
   * alone may use what the tasks share. Calling again does nothing.
   *
   * @throws java.util.concurrent.CancellationException if the run ended at an earlier block
   */
  void await();
}
