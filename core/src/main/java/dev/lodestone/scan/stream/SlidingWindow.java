package dev.lodestone.scan.stream;

import dev.lodestone.scan.CompiledNeedles;
import java.util.function.IntFunction;

/**
 * The latest part of a stream, in an array of bytes or chars: what has just arrived, after as much
 * of what came before as undecided matches need.
 *
 * @param <A> the type of the array
 */
final class SlidingWindow<A> {
  /** How much of the earlier input is kept. */
  final int reach;

  A array;
  int capacity;
  int filled;

  /** The position in the stream of index 0. */
  long origin;

  private final IntFunction<A> allocate;

  SlidingWindow(CompiledNeedles needles, IntFunction<A> allocate) {
    // One more for the half of a surrogate pair that a search may leave for the next.
    this.reach = Math.addExact(needles.lookAhead(), needles.lookBehind() + 1);
    this.allocate = allocate;
    this.array = allocate.apply(0);
  }

  /** Makes room for this much more, by forgetting what is out of reach. */
  void reserve(int room) {
    if (capacity - filled >= room) {
      return;
    }
    A old = array;
    if (capacity - reach < room) {
      // With room to spare, small pieces seldom make the window slide.
      capacity = Math.toIntExact((long) reach + room + Math.min(reach, 1 << 24));
      array = allocate.apply(capacity);
    }
    int kept = Math.min(filled, reach);
    System.arraycopy(old, filled - kept, array, 0, kept);
    origin += filled - kept;
    filled = kept;
  }
}
