package dev.lodestone.engine;

import dev.lodestone.ByteClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes byte classes as symbols, numbering each different class when it is first met. */
final class NeedleTableBuilder {
  private static final int MAX_CLASSES = 1 << 16;

  private final Map<ByteClass, Integer> symbols = new HashMap<>();
  private final List<ByteClass> classes = new ArrayList<>();
  private byte[] low = new byte[64];
  private byte @Nullable [] high;
  private int length;

  int symbolFor(ByteClass byteClass) {
    Integer symbol = symbols.get(byteClass);
    if (symbol == null) {
      if (classes.size() == MAX_CLASSES) {
        throw new IllegalArgumentException("more than " + MAX_CLASSES + " different byte classes");
      }
      symbol = classes.size();
      symbols.put(byteClass, symbol);
      classes.add(byteClass);
    }
    return symbol;
  }

  void append(int symbol) {
    if (length == low.length) {
      int capacity = (int) Math.min(NeedleTable.MAX_TOTAL, length + length / 2L);
      NeedleTable.checkTotal(length + 1L);
      low = Arrays.copyOf(low, capacity);
      high = high == null ? null : Arrays.copyOf(high, capacity);
    }
    if (symbol > 0xFF) {
      if (high == null) {
        high = new byte[low.length];
      }
      high[length] = (byte) (symbol >> 8);
    }
    low[length++] = (byte) symbol;
  }

  int length() {
    return length;
  }

  NeedleTable build(int[] starts) {
    return new NeedleTable(
        SymbolClasses.of(classes), Arrays.copyOf(low, length + Long.BYTES), high, starts, 0);
  }
}
