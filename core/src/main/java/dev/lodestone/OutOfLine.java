package dev.lodestone;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Calls {@link Needle#searchRange} in a way that the JIT cannot inline. If it did, the methods that
 * hand short strings to the JDK would grow too large to be inlined themselves, and a loop over
 * dense matches would take a fifth longer (bench/run strings).
 */
final class OutOfLine {
  /** The JIT takes no element of an array for a constant. */
  private static final MethodHandle[] SEARCH_RANGE = {findSearchRange()};

  private OutOfLine() {}

  static long search(Needle needle, CharSequence haystack, int from, int to, boolean counts) {
    try {
      return (long) SEARCH_RANGE[0].invokeExact(needle, haystack, from, to, counts);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException("a search throws no checked exception", e);
    }
  }

  private static MethodHandle findSearchRange() {
    MethodType type =
        MethodType.methodType(long.class, CharSequence.class, int.class, int.class, boolean.class);
    try {
      return MethodHandles.lookup().findVirtual(Needle.class, "searchRange", type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Needle.searchRange is missing", e);
    }
  }
}
