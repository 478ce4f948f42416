package dev.lodestone.bench.suites;

import dev.lodestone.Needle;
import dev.lodestone.NeedleSet;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * The timed loops over strings, in pairs: Lodestone's and the JDK's. Each is written out, so that
 * nothing but the search differs and no call goes through a lambda. Each returns a sum of answers.
 */
final class StringLoops {
  /** {@code String.indexOf(String, int, int)}, which came with JDK 21. */
  private static final @Nullable MethodHandle INDEX_OF_IN_RANGE = findIndexOfInRange();

  private StringLoops() {}

  static long firstByNeedle(Needle needle, String[] texts) {
    long sum = 0;
    for (String text : texts) {
      sum += needle.indexIn(text);
    }
    return sum;
  }

  static long firstByJdk(String needle, String[] texts) {
    long sum = 0;
    for (String text : texts) {
      sum += text.indexOf(needle);
    }
    return sum;
  }

  static long builderByNeedle(Needle needle, StringBuilder[] texts) {
    long sum = 0;
    for (StringBuilder text : texts) {
      sum += needle.indexIn(text);
    }
    return sum;
  }

  static long builderByJdk(String needle, StringBuilder[] texts) {
    long sum = 0;
    for (StringBuilder text : texts) {
      sum += text.indexOf(needle);
    }
    return sum;
  }

  /** Searches {@code ranges} ranges of one length, end to end, from index 1 on. */
  static long rangeByNeedle(Needle needle, String text, int length, int ranges) {
    long sum = 0;
    for (int i = 0, from = 1; i < ranges; i++, from += length) {
      sum += needle.indexIn(text, from, from + length);
    }
    return sum;
  }

  static long rangeByJdk(String needle, String text, int length, int ranges) {
    long sum = 0;
    for (int i = 0, from = 1; i < ranges; i++, from += length) {
      if (INDEX_OF_IN_RANGE == null) {
        int at = text.substring(from, from + length).indexOf(needle);
        sum += at < 0 ? at : from + at;
      } else {
        try {
          sum += (int) INDEX_OF_IN_RANGE.invokeExact(text, needle, from, from + length);
        } catch (Throwable e) {
          throw new IllegalStateException(e);
        }
      }
    }
    return sum;
  }

  static long loopByNeedle(Needle needle, String[] texts) {
    long sum = 0;
    for (String text : texts) {
      for (int at = 0; (at = needle.indexIn(text, at, text.length())) >= 0; ) {
        sum += ++at;
      }
    }
    return sum;
  }

  static long loopByJdk(String needle, String[] texts) {
    long sum = 0;
    for (String text : texts) {
      for (int at = 0; (at = text.indexOf(needle, at)) >= 0; ) {
        sum += ++at;
      }
    }
    return sum;
  }

  static long countByNeedle(Needle needle, String[] texts) {
    long count = 0;
    for (String text : texts) {
      count += needle.countIn(text);
    }
    return count;
  }

  static long countByJdk(String needle, String[] texts) {
    long count = 0;
    for (String text : texts) {
      for (int at = 0; (at = text.indexOf(needle, at)) >= 0; at++) {
        count++;
      }
    }
    return count;
  }

  /** Counts the lines that hold any needle. */
  static long anyBySet(NeedleSet needles, String[] lines) {
    long count = 0;
    for (String line : lines) {
      count += needles.indexIn(line) >= 0 ? 1 : 0;
    }
    return count;
  }

  static long anyByJdk(String[] needles, String[] lines) {
    long count = 0;
    for (String line : lines) {
      for (String needle : needles) {
        if (line.contains(needle)) {
          count++;
          break;
        }
      }
    }
    return count;
  }

  private static @Nullable MethodHandle findIndexOfInRange() {
    MethodType type = MethodType.methodType(int.class, String.class, int.class, int.class);
    try {
      return MethodHandles.publicLookup().findVirtual(String.class, "indexOf", type);
    } catch (ReflectiveOperationException olderJdk) {
      return null;
    }
  }
}
