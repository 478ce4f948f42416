package dev.lodestone.seq.find.fixed;

import dev.lodestone.ByteClass;
import dev.lodestone.seq.pattern.Elements;
import dev.lodestone.seq.pattern.Letters;
import dev.lodestone.seq.pattern.PatternFault;
import dev.lodestone.seq.pattern.ResidueCodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the sets of letters that pattern positions accept, so that a position takes two bytes.
 */
final class LetterSetTable {
  private final ResidueCodes alphabet;
  private final boolean twoStrands;
  private final Map<Long, Integer> ids = new HashMap<>();
  private final List<ByteClass> classes = new ArrayList<>();
  private long[] accepted = new long[16];
  private char[] complements = new char[16];

  /** The symbol of each lone letter, plus one; nearly every position is one. */
  private final int[] ofLetter = new int[Long.SIZE];

  LetterSetTable(ResidueCodes alphabet, boolean twoStrands) {
    this.alphabet = alphabet;
    this.twoStrands = twoStrands;
  }

  char of(Elements element) throws PatternFault {
    if (element.bracketed) {
      return intern(alphabet.accepted(element.members, element.negated));
    }
    int letter = Long.numberOfTrailingZeros(element.members);
    if (ofLetter[letter] == 0) {
      ofLetter[letter] = 1 + intern(alphabet.accepted(element.members, false));
    }
    return (char) (ofLetter[letter] - 1);
  }

  private char intern(long letters) throws PatternFault {
    Integer known = ids.get(letters);
    if (known != null) {
      return (char) known.intValue();
    }
    if (letters == 0) {
      throw new PatternFault("excludes every letter at one position", "check its { }");
    }
    int id = classes.size();
    if (id > Character.MAX_VALUE) {
      throw new PatternFault("is past the limit of 65,536 different classes", "split the list");
    }
    if (id == accepted.length) {
      accepted = Arrays.copyOf(accepted, 2 * id);
      complements = Arrays.copyOf(complements, 2 * id);
    }
    ids.put(letters, id);
    classes.add(ByteClass.of(members(letters)));
    accepted[id] = letters;
    if (twoStrands) {
      char complement = intern(ResidueCodes.complement(letters));
      complements[id] = complement;
    }
    return (char) id;
  }

  static byte[] members(long letters) {
    byte[] members = new byte[Long.bitCount(letters)];
    long rest = letters;
    for (int i = 0; i < members.length; i++, rest &= rest - 1) {
      members[i] = (byte) Letters.first(rest);
    }
    return members;
  }

  int size() {
    return classes.size();
  }

  long accepted(int symbol) {
    return accepted[symbol];
  }

  ByteClass byteClass(int symbol) {
    return classes.get(symbol);
  }

  char complement(char symbol) {
    return complements[symbol];
  }
}
