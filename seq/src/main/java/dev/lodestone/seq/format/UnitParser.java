package dev.lodestone.seq.format;

import dev.lodestone.seq.io.InputException;

/**
 * A parser that sees only whole <em>units</em>, such as lines or BAM records. It moves a block's
 * unfinished last unit to the front of the next block, so a subclass never stops in the middle of
 * one. Memory grows with the bytes that have come, never with a length that the file states.
 */
public abstract class UnitParser implements RecordParser {
  /** The most bytes in a unit or a header. A human chromosome fits in one SAM or BAM record. */
  public static final int MAX_UNIT = 512 << 20;

  /** How messages state {@link #MAX_UNIT}. */
  public static final String LIMIT = "the limit of " + (MAX_UNIT >> 20) + " MiB";

  protected RecordBlock block = new RecordBlock();
  protected byte[] bytes = {};

  /** Where in the block's residues the next one goes. */
  protected int filled;

  private final int residuesPerByte;

  /** The buffer that the last block was joined in. It and the state's buffer change places. */
  private byte[] joined = {};

  /** The record whose id was last asked for, and that id. */
  private int named;

  private byte[] name = {};

  protected UnitParser(int residuesPerByte) {
    this.residuesPerByte = residuesPerByte;
  }

  /**
   * Parses the whole units of a range of {@link #bytes}.
   *
   * @return where the unfinished unit begins; at the end of the file, such a unit is a fault
   */
  protected abstract int parseUnits(UnitState state, int from, int to) throws InputException;

  /** Whether a unit that had not ended within {@code seen} bytes may end within {@code length}. */
  protected abstract boolean mayEnd(byte[] unit, int seen, int length);

  /** The id of a record that begins in this block. */
  protected abstract byte[] id(int record);

  /** An error that says where in the file the next unit is. */
  protected abstract InputException fault(String problem, String remedy);

  @Override
  public final void parse(RecordBlock next, ParseState before) throws InputException {
    UnitState state = (UnitState) before;
    block = next;
    block.undoCuts();
    if (state.heldLength > 0) {
      join(state);
    }
    bytes = block.bytes();
    named = 0;
    int first = block.begin(this, capacity(block.to() - block.from()));
    filled = first;
    block.follow(state);
    int end = parseUnits(state, block.from(), block.to());
    state.hold(bytes, end, block.to());
    if (state.heldLength > MAX_UNIT) {
      throw fault("it is longer than " + LIMIT, "check that the file is not damaged");
    }
    block.cut(bytes, block.from(), end);
    block.end(filled);
    int open = block.count() - 1;
    if (open > 0) {
      state.records += open;
      state.id = id(open);
      state.residues = (long) filled - block.residueStart(open);
    } else {
      state.residues += filled - first;
    }
  }

  private int capacity(int length) {
    // Only what a block adds to a held unit can be packed residues.
    return length + (residuesPerByte - 1) * Math.min(length, block.givenLength());
  }

  /** Puts the held bytes before the block's, or holds these too if the unit cannot end in them. */
  private void join(UnitState state) {
    int seen = state.heldLength;
    state.hold(block.bytes(), block.from(), block.to());
    if (block.isLast() || mayEnd(state.held, seen, state.heldLength)) {
      block.cut(state.held, 0, state.heldLength);
      state.held = joined;
      state.heldLength = 0;
      joined = block.bytes();
    } else {
      block.cut(block.bytes(), block.to(), block.to());
    }
  }

  @Override
  public final byte[] idBytes(int record) {
    if (named != record) {
      name = id(record);
      named = record;
    }
    return name;
  }

  @Override
  public final int idStart(int record) {
    return 0;
  }

  @Override
  public final int idEnd(int record) {
    return idBytes(record).length;
  }
}
