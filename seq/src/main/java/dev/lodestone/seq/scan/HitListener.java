package dev.lodestone.seq.scan;

import java.io.IOException;

/** Takes the hits of a window in the order of rows. */
public interface HitListener {
  /**
   * Takes one hit.
   *
   * @param record the record's index in the window
   * @param start where the hit begins in the window's text
   * @return false to stop
   */
  boolean onHit(int record, int start, int needle) throws IOException;
}
