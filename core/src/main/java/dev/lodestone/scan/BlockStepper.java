package dev.lodestone.scan;

import java.io.IOException;

/** A search that can be run a block at a time. */
public interface BlockStepper {
  /** Searches one more block. Returns false, having done nothing, if there is none to search. */
  boolean step() throws IOException;
}
