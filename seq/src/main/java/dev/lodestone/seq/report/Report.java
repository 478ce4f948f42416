package dev.lodestone.seq.report;

import dev.lodestone.seq.scan.SequenceFile;
import java.io.IOException;

/** Writes what a command finds in its files, one after another. */
public interface Report {
  /** Scans a file, and returns false if no more are wanted. */
  boolean add(SequenceFile file) throws IOException, InterruptedException;

  /** Writes what had to wait for the last file. */
  default void finish() throws IOException {}
}
