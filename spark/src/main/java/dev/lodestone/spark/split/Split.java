package dev.lodestone.spark.split;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The part of a file between two cuts, or from a cut to the end. */
public final class Split implements Serializable {
  private static final long serialVersionUID = 1;

  /** A file of any kind, from its first byte to its last. */
  public static final Split WHOLE = new Split(null, null, null);

  final @Nullable Head head;
  final @Nullable Cut from;
  final @Nullable Cut to;

  Split(@Nullable Head head, @Nullable Cut from, @Nullable Cut to) {
    this.head = head;
    this.from = from;
    this.to = to;
  }
}
