package dev.lodestone.seq.find.motif;

import dev.lodestone.seq.pattern.Letters;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A stretch of text as bit planes. The plane of a set of letters has bit {@code i} set if residue
 * {@code i} is one of them, so that one instruction tests 64 residues. Planes are made when first
 * asked for, and all motifs share them. Each thread has its own.
 */
public final class LetterPlanes {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Planes of sets are kept up to this many words, or 8 MB; others are made anew for each use. */
  private static final int KEPT_WORDS = 1 << 20;

  /** Words after the text that a reader may load, though they mean nothing. */
  private static final int PADDING = 3;

  /** Testing so many residues one by one costs less than making a word of a wide set's plane. */
  private static final int LOOKS_PER_WORD = 4;

  // In ASCII, bits 0 to 4 number a letter from 1, bit 5 makes it small, and bit 6 is set.
  private static final int SMALL_BIT = 5;
  private static final int LETTER_BIT = 6;

  /** Numbers the sets of letters that some motifs use, while they are compiled. */
  public static final class Sets {
    private final Map<Long, Integer> ids = new HashMap<>();
    private final List<Long> letters = new ArrayList<>();

    int idOf(long set) {
      Integer id = ids.get(set);
      if (id == null) {
        id = letters.size();
        ids.put(set, id);
        letters.add(set);
      }
      return id;
    }
  }

  private final Sets sets;

  /** Per bit of a byte, its plane. */
  private final long[][] ofBit = new long[Byte.SIZE][0];

  /** Per letter, its plane in either case; and the letters for which that is up to date. */
  private final long[][] ofLetter = new long[26][0];

  private int lettersMade;

  /** Per set, its plane, and the number of the load for which it was made. */
  private final long[][] ofSet;

  private final long[] madeFor;
  private long loads;
  private int keptWords;
  private long[] unkept = {};
  private long[] smallLetters = {};
  private int words;

  // The text, the index of the planes' first residue, and the step to the next.
  private byte[] text = {};
  private int first;
  private int direction;

  /** How many more residues of this text may be tested one by one. */
  private int looksLeft;

  /** No more sets may be added. */
  public LetterPlanes(Sets sets) {
    this.sets = sets;
    ofSet = new long[sets.letters.size()][0];
    madeFor = new long[ofSet.length];
  }

  /** Takes {@code [from, to)} of a text; if {@code backwards}, from its last residue on. */
  public void load(byte[] text, int from, int to, boolean backwards) {
    words = ((to - from) >>> 6) + 1;
    if (ofBit[0].length < words + PADDING) {
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        ofBit[bit] = new long[words + words / 8 + PADDING];
      }
    }
    this.text = text;
    first = backwards ? to - 1 : from;
    direction = backwards ? -1 : 1;
    looksLeft = LOOKS_PER_WORD * words;
    loads++;
    lettersMade = 0;
    int whole = words - 1;
    byte[] rest = new byte[Long.SIZE];
    for (int i = Long.SIZE * whole; i < to - from; i++) {
      rest[i % Long.SIZE] = text[first + direction * i];
    }
    for (int row = 0; row < Byte.SIZE; row++) {
      if (backwards) {
        gatherBackwards(text, to - Long.BYTES * (row + 1), ofBit[row], whole);
      } else {
        gather(text, from + Long.BYTES * row, ofBit[row], whole);
      }
      ofBit[row][whole] = (long) WORD.get(rest, Long.BYTES * row);
    }
    // Each 64 residues now lie in eight words. Transposing their bytes and then their bits leaves
    // bit b of every residue in word b.
    transpose(4, 32, 0x00000000FFFFFFFFL);
    transpose(2, 16, 0x0000FFFF0000FFFFL);
    transpose(1, 8, 0x00FF00FF00FF00FFL);
    transpose(4, 4, 0x0F0F0F0F0F0F0F0FL);
    transpose(2, 2, 0x3333333333333333L);
    transpose(1, 1, 0x5555555555555555L);
  }

  /** Lets go of the text, which may be a whole chromosome. */
  public void unload() {
    text = new byte[0];
  }

  private static void gather(byte[] text, int from, long[] row, int count) {
    for (int i = 0; i < count; i++) {
      row[i] = (long) WORD.get(text, from + Long.SIZE * i);
    }
  }

  private static void gatherBackwards(byte[] text, int from, long[] row, int count) {
    for (int i = 0; i < count; i++) {
      row[i] = Long.reverseBytes((long) WORD.get(text, from - Long.SIZE * i));
    }
  }

  private void transpose(int distance, int shift, long mask) {
    for (int row = 0; row < Byte.SIZE; row++) {
      if ((row & distance) == 0) {
        exchange(ofBit[row], ofBit[row + distance], shift, mask, words);
      }
    }
  }

  private static void exchange(long[] low, long[] high, int shift, long mask, int count) {
    for (int i = 0; i < count; i++) {
      long one = low[i];
      long other = high[i];
      long differing = ((one >>> shift) ^ other) & mask;
      low[i] = one ^ (differing << shift);
      high[i] = other ^ differing;
    }
  }

  /** How many words of a plane may be read. */
  int readableWords() {
    return words + PADDING;
  }

  /**
   * Whether the residues {@code [from, to)} are all in a set. A wildcard's plane joins many
   * letters, so where hits are rare it is quicker to look at the text.
   */
  boolean allIn(int set, int from, int to) {
    if (madeFor[set] == loads || to - from > looksLeft) {
      return Bits.allSet(of(set), from, to);
    }
    looksLeft -= Math.max(to - from, 0);
    long letters = sets.letters.get(set);
    int index = from;
    while (index < to && (letters & Letters.of(text[first + direction * index])) != 0) {
      index++;
    }
    return index >= to;
  }

  /** The plane of a set, valid until the next call. */
  long[] of(int set) {
    return madeFor[set] == loads ? ofSet[set] : make(set);
  }

  private long[] make(int set) {
    int capacity = ofBit[0].length;
    if (ofSet[set].length < capacity && keptWords + capacity <= KEPT_WORDS) {
      keptWords += capacity - ofSet[set].length;
      ofSet[set] = new long[capacity];
    }
    long[] plane = ofSet[set];
    if (plane.length == capacity) {
      madeFor[set] = loads;
    } else {
      unkept = sized(unkept);
      plane = unkept;
    }
    long letters = sets.letters.get(set);
    int capitals = Letters.upper(letters & ~Element.NON_LETTERS);
    unite(capitals, plane);
    if (capitals != Letters.lower(letters)) {
      smallLetters = sized(smallLetters);
      unite(Letters.lower(letters), smallLetters);
      long[] small = ofBit[SMALL_BIT];
      for (int i = 0; i < words; i++) {
        plane[i] = (plane[i] & ~small[i]) | (smallLetters[i] & small[i]);
      }
    }
    if ((letters & Element.NON_LETTERS) != 0) {
      for (int i = 0; i < words; i++) {
        plane[i] |= ~ofBit[LETTER_BIT][i];
      }
    }
    return plane;
  }

  private void unite(int letters, long[] plane) {
    Arrays.fill(plane, 0, words, 0);
    for (int rest = letters; rest != 0; rest &= rest - 1) {
      or(plane, ofLetter(Integer.numberOfTrailingZeros(rest)), words);
    }
  }

  private long[] ofLetter(int letter) {
    if ((lettersMade >>> letter & 1) == 0) {
      lettersMade |= 1 << letter;
      ofLetter[letter] = sized(ofLetter[letter]);
      select(ofLetter[letter], letter + 1);
    }
    return ofLetter[letter];
  }

  private long[] sized(long[] plane) {
    return plane.length == ofBit[0].length ? plane : new long[ofBit[0].length];
  }

  // These loops are small methods of their own so that the JIT soon vectorises them.

  private static void or(long[] plane, long[] other, int count) {
    for (int i = 0; i < count; i++) {
      plane[i] |= other[i];
    }
  }

  /** Marks the letters whose low five bits are those of a number. */
  private void select(long[] plane, int number) {
    long[] letters = ofBit[LETTER_BIT];
    long[] bit0 = ofBit[0];
    long[] bit1 = ofBit[1];
    long[] bit2 = ofBit[2];
    long[] bit3 = ofBit[3];
    long[] bit4 = ofBit[4];
    long flip0 = (number & 1) - 1L;
    long flip1 = (number >>> 1 & 1) - 1L;
    long flip2 = (number >>> 2 & 1) - 1L;
    long flip3 = (number >>> 3 & 1) - 1L;
    long flip4 = (number >>> 4 & 1) - 1L;
    int count = words;
    for (int i = 0; i < count; i++) {
      plane[i] =
          letters[i]
              & (bit0[i] ^ flip0)
              & (bit1[i] ^ flip1)
              & (bit2[i] ^ flip2)
              & (bit3[i] ^ flip3)
              & (bit4[i] ^ flip4);
    }
  }
}
