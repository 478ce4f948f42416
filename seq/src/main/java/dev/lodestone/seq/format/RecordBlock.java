package dev.lodestone.seq.format;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a file and, once parsed, its residues, record after record with nothing between. A
 * thread reuses one block.
 *
 * <p>Record 0 is the rest of whatever was open when the block began, and may be empty. The last
 * record stays open, even in FASTQ, until the next header or the end of the file.
 */
public final class RecordBlock {
  /** Kept free before the residues, so that {@link #prepend} seldom has to move them. */
  private static final int ROOM = 1024;

  private byte[] bytes = {};
  private int from;
  private int to;
  private boolean last;

  /** What {@link #wrap} was given, which a {@link UnitParser} may have cut otherwise. */
  private byte[] given = {};

  private int givenFrom;
  private int givenTo;

  private byte[] residues = {};

  /** Per record and one more: where its residues begin, and where its bytes begin. */
  private int[] residueStarts = new int[64];

  private int[] byteStarts = new int[64];
  private int count;

  private final BitSet circular = new BitSet();

  /** Knows the ids of the records that begin here. */
  private @Nullable RecordParser parser;

  private byte[] firstId = {};
  private long firstNumber;
  private long firstPosition;

  /** Points the block at new bytes; {@code last} says that the file ends with them. */
  public void wrap(byte[] bytes, int from, int to, boolean last) {
    given = bytes;
    givenFrom = from;
    givenTo = to;
    this.last = last;
    undoCuts();
  }

  /** Lets the block begin or end at another place in the file. Its neighbours must do likewise. */
  void cut(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.from = from;
    this.to = to;
  }

  void undoCuts() {
    cut(given, givenFrom, givenTo);
  }

  int givenLength() {
    return givenTo - givenFrom;
  }

  /**
   * Forgets an earlier parse, and returns where in {@link #residues} the first residue goes.
   *
   * @param capacity the most residues that the block's bytes can stand for
   */
  public int begin(RecordParser parser, int capacity) {
    if (residues.length < ROOM + capacity) {
      residues = new byte[ROOM + capacity + capacity / 32];
    }
    this.parser = parser;
    circular.clear();
    count = 0;
    addRecord(from, ROOM);
    return ROOM;
  }

  /** Opens a record, whose bytes and residues begin at these indices. */
  public void addRecord(int byteStart, int residueStart) {
    if (count + 1 == byteStarts.length) {
      byteStarts = Arrays.copyOf(byteStarts, 2 * byteStarts.length);
      residueStarts = Arrays.copyOf(residueStarts, byteStarts.length);
    }
    byteStarts[count] = byteStart;
    residueStarts[count++] = residueStart;
  }

  /** Says that the open record is circular, before any of its residues has come. */
  public void markCircular() {
    circular.set(count - 1);
  }

  /** Ends the parse, which has filled {@link #residues} up to this index. */
  public void end(int residueEnd) {
    byteStarts[count] = to;
    residueStarts[count] = residueEnd;
  }

  /** Says which record is record 0, from the state that held when the block began. */
  public void follow(ParseState before) {
    firstId = before.id;
    firstNumber = before.records;
    firstPosition = before.residues;
    circular.set(0, before.circular);
  }

  /** Gives record 0 another id, before any of its residues has come. */
  public void renameFirst(byte[] id) {
    firstId = id;
  }

  /** Puts the residues that precede record 0 in front of it. */
  public void prepend(byte[] earlier, int length) {
    int shift = length - residueStarts[0];
    if (shift > 0) {
      int end = residueStarts[count];
      byte[] target = end + shift <= residues.length ? residues : new byte[end + shift + end / 8];
      System.arraycopy(residues, residueStarts[0], target, length, end - residueStarts[0]);
      residues = target;
      for (int record = 0; record <= count; record++) {
        residueStarts[record] += shift;
      }
    }
    residueStarts[0] -= length;
    firstPosition -= length;
    System.arraycopy(earlier, 0, residues, residueStarts[0], length);
  }

  /** Where in {@link #bytes} the block begins. */
  public int from() {
    return from;
  }

  /** Where in {@link #bytes} the block ends. */
  public int to() {
    return to;
  }

  /** Whether the file marks the record as circular. */
  public boolean isCircular(int record) {
    return circular.get(record);
  }

  public boolean isLast() {
    return last;
  }

  /** The number of records, at least 1. */
  public int count() {
    return count;
  }

  /** How many of the records end in this block. */
  public int closedCount() {
    return last ? count : count - 1;
  }

  /** The record's place in its file, from 1; 0 for what precedes the first record. */
  public long number(int record) {
    return firstNumber + record;
  }

  public byte[] residues() {
    return residues;
  }

  /** Where a record's residues begin and those of the one before end; up to {@link #count}. */
  public int residueStart(int record) {
    return residueStarts[record];
  }

  /** How many of a record's residues come before {@link #residueStart}. */
  public long position(int record) {
    return record == 0 ? firstPosition : 0;
  }

  public byte[] bytes() {
    return bytes;
  }

  /** Where a record's bytes begin and those of the one before end; up to {@link #count}. */
  public int byteStart(int record) {
    return byteStarts[record];
  }

  /** The array that holds the record's id, from {@link #idStart} to {@link #idEnd}. */
  public byte[] idBytes(int record) {
    return record == 0 ? firstId : parser().idBytes(record);
  }

  public int idStart(int record) {
    return record == 0 ? 0 : parser().idStart(record);
  }

  public int idEnd(int record) {
    return record == 0 ? firstId.length : parser().idEnd(record);
  }

  private RecordParser parser() {
    return Objects.requireNonNull(parser);
  }

  /** A copy of the record's id. */
  public byte[] id(int record) {
    return Arrays.copyOfRange(idBytes(record), idStart(record), idEnd(record));
  }
}
