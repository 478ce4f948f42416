package dev.lodestone.seq.format;

import dev.lodestone.seq.io.Warnings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Tells by its first bytes whether a file is of one kind. */
public interface Recognizer {
  /**
   * Reads as far as the first record, or returns null if the file is of another kind.
   *
   * @throws InputException if it is of this kind but its start is faulty
   */
  @Nullable Opening open(Lookahead head, Warnings warnings) throws IOException;
}
