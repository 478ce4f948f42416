package dev.lodestone.seq.pattern.list;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of a table that are not empty, whatever kind of file holds them. */
interface RowSource {
  /** The next row, or null after the last. */
  @Nullable ListRow next() throws IOException;
}
