package dev.lodestone.seq.format.twobit;

import static dev.lodestone.seq.format.twobit.TwoBitIndex.FETCH_AGAIN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.format.ByteRuns;
import dev.lodestone.seq.format.UnitParser;
import dev.lodestone.seq.format.UnitState;
import dev.lodestone.seq.io.InputException;
import java.nio.ByteBuffer;

/**
 * Reads the sequences of 2bit. Each has a head, which is one unit: its length, its runs of N, its
 * runs of lower case and a reserved word. The packed bases follow.
 *
 * <p>The format has no checksum, so each sequence must end just where the index puts the next.
 */
final class TwoBitParser extends UnitParser {
  /** So many bytes are unpacked at a time, so that their bases are masked while still in cache. */
  private static final int STEP = 4096;

  private final String file;
  private final TwoBitIndex index;
  private TwoBitState state = new TwoBitState(0, 0);

  /** How many sequences have begun, and how many had before this block. */
  private int begun;

  private int begunBefore;

  TwoBitParser(String file, TwoBitIndex index) {
    super(PackedBases.PER_BYTE);
    this.file = file;
    this.index = index;
  }

  @Override
  protected int parseUnits(UnitState before, int from, int to) throws InputException {
    state = (TwoBitState) before;
    begunBefore = (int) state.records;
    begun = begunBefore;
    int at = from;
    while (at < to) {
      int size = state.unpacked < state.length ? bases(at, to) : head(at, to);
      if (size == 0) {
        break;
      }
      at += size;
      state.offset += size;
    }
    if (block.isLast() && state.unpacked < state.length) {
      throw fault(begun - 1, "the file ends within it", FETCH_AGAIN);
    }
    if (block.isLast() && begun < index.sequences().size()) {
      throw fault("the file ends before its bases begin", FETCH_AGAIN);
    }
    return at;
  }

  @Override
  protected boolean mayEnd(byte[] head, int seen, int length) {
    long size = headSize(ByteBuffer.wrap(head).order(index.order()), 0, length);
    return size <= length || size > MAX_UNIT;
  }

  /** The size of the head at an index or, if too little of it is there, the least it can be. */
  private static long headSize(ByteBuffer numbers, int at, int to) {
    long size = Integer.BYTES;
    for (int list = 0; list < 2; list++) {
      long runs = size + Integer.BYTES > to - at ? 0 : unsigned(numbers, at + (int) size);
      size += Integer.BYTES + 2 * Integer.BYTES * runs;
    }
    return size + Integer.BYTES;
  }

  private static long unsigned(ByteBuffer numbers, int at) {
    return Integer.toUnsignedLong(numbers.getInt(at));
  }

  /** Opens a sequence, and returns the size of its head, or 0 if that is not all there. */
  private int head(int at, int to) throws InputException {
    if (begun == index.sequences().size()) {
      // Programs for text leave a line end there.
      if (ByteRuns.isLineEnd(bytes[at])) {
        return 1;
      }
      String problem = "more bytes follow the last sequence of the 2bit index";
      String remedy = FETCH_AGAIN + ", and do not join 2bit files";
      throw begun == 0
          ? new InputException(file, problem, remedy)
          : fault(begun - 1, problem, remedy);
    }
    if (index.sequences().get(begun).offset != state.offset) {
      throw fault("the index does not put it where the part before it ends", FETCH_AGAIN);
    }
    ByteBuffer numbers = ByteBuffer.wrap(bytes).order(index.order());
    long size = headSize(numbers, at, to);
    if (size > MAX_UNIT) {
      throw fault("its runs of N and of lower case are past " + LIMIT, FETCH_AGAIN);
    }
    if (size > to - at) {
      return 0;
    }
    long length = unsigned(numbers, at);
    int unknownCount = numbers.getInt(at + 4);
    int maskedAt = at + 8 + 8 * unknownCount;
    Runs unknown = Runs.read(numbers, at + 8, unknownCount, length);
    Runs masked = Runs.read(numbers, maskedAt + 4, numbers.getInt(maskedAt), length);
    if (unknown == null || masked == null) {
      throw fault("a run of N or of lower case goes past its end", FETCH_AGAIN);
    }
    state.length = length;
    state.unpacked = 0;
    state.unknown = unknown;
    state.masked = masked;
    block.addRecord(at, filled);
    begun++;
    return (int) size;
  }

  /** Unpacks more of the open sequence, and returns how many bytes that took. */
  private int bases(int at, int to) {
    int count = (int) Math.min(state.length - state.unpacked, 4L * Math.min(to - at, STEP));
    int size = (count + 3) / 4;
    byte[] residues = block.residues();
    PackedBases.unpack(bytes, at, size, residues, filled);
    state.unknown.fillWithN(state.unpacked, residues, filled, filled + count);
    state.masked.lower(state.unpacked, residues, filled, filled + count);
    state.unpacked += count;
    filled += count;
    return size;
  }

  @Override
  protected byte[] id(int record) {
    return index.sequences().get(begunBefore + record - 1).id;
  }

  @Override
  protected InputException fault(String problem, String remedy) {
    return fault(begun, problem, remedy);
  }

  private InputException fault(int sequence, String problem, String remedy) {
    String id = new String(index.sequences().get(sequence).id, UTF_8);
    return new InputException(
        file, "record " + (sequence + 1) + " ('" + id + "'): " + problem, remedy);
  }
}
