package dev.lodestone.scan.chars;

import dev.lodestone.engine.NeedleTable;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Two bytes a char, for needles with hundreds of different chars, such as a Chinese dictionary. */
final class WideEncoding extends CharEncoding {
  private static final VarHandle CHARS =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

  private final CaseFolding folding;

  /** Takes folded needles. */
  WideEncoding(List<char[]> needles, CaseFolding folding) {
    super(asBytes(needles), 1);
    this.folding = folding;
  }

  private static NeedleTable asBytes(List<char[]> needles) {
    List<byte[]> written = new ArrayList<>(needles.size());
    for (char[] needle : needles) {
      byte[] bytes = new byte[Math.multiplyExact(needle.length, 2)];
      write(needle, needle.length, bytes);
      written.add(bytes);
    }
    return NeedleTable.ofBytes(written);
  }

  @Override
  public boolean tryCopy(String text, int from, int to, byte[] bytes) {
    return false;
  }

  /** Folds case before chars become bytes, as half a char may look like a letter. */
  @Override
  public void encode(char[] chars, int length, byte[] bytes) {
    folding.foldAll(chars, length);
    write(chars, length, bytes);
  }

  private static void write(char[] chars, int length, byte[] bytes) {
    for (int i = 0; i < length; i++) {
      CHARS.set(bytes, 2 * i, chars[i]);
    }
  }
}
