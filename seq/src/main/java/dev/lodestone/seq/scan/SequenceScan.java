package dev.lodestone.seq.scan;

import dev.lodestone.seq.format.Format;
import dev.lodestone.seq.format.ParseState;
import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.seq.format.RecordParser;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.scan.block.Turn;
import dev.lodestone.seq.search.CompiledSearch;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the records of an input. It holds what goes from each block to the next: the
 * parser's state, the residues in which a hit may yet start, and the last hits for {@code -G}.
 *
 * <p>Each thread has a {@link Worker}. {@link SequenceFile} runs several side by side; a Spark task
 * or the search of a string feeds one on its own thread.
 */
public final class SequenceScan {
  private final String file;
  private final Format format;
  private final CompiledSearch search;
  private final HitDetail detail;
  private final Carry carry;
  private final @Nullable OverlapFilter overlaps;

  /** The state after the last block that was linked. */
  private ParseState state;

  /** Takes over the state, which is the parser's before the first block. */
  public SequenceScan(
      String file, Format format, ParseState state, CompiledSearch search, HitDetail detail) {
    this.file = file;
    this.format = format;
    this.state = state;
    this.search = search;
    this.detail = detail;
    carry = new Carry(file, search.finder(), detail.flank());
    overlaps = search.settings().nonGreedy() ? new OverlapFilter(search.patterns().size()) : null;
  }

  /** The parser's state after the last block, not to be changed. */
  public ParseState state() {
    return state;
  }

  /**
   * Goes on at a later place in the open record, or begins inside a record, where the parser has
   * the given state. What was seen of a circular record's start is remembered.
   */
  public void skipTo(ParseState later) {
    state = later;
    carry.dropTail();
  }

  /** What one thread needs to take one block after another from bytes to hits. */
  public final class Worker {
    private final RecordBlock block = new RecordBlock();
    private final RecordParser parser = format.parser(file);
    private final Window window =
        new Window(block, search.settings().circular(), format.marksCircularRecords());
    private final HitBuffer hits;

    /** What {@link #parseAhead} assumed and what came of it, until the block is linked. */
    private @Nullable ParseState guess;

    private @Nullable ParseState summary;

    public Worker(Turn turn) {
      hits = new HitBuffer(file, search, window, detail, overlaps, turn);
    }

    /** The hits of the present block. */
    public HitBuffer hits() {
      return hits;
    }

    /** Takes the next bytes of the input; {@code last} says that it ends with them. */
    public void load(byte[] bytes, int from, int to, boolean last) throws InputException {
      parseAhead(bytes, from, to, last, null);
      link();
    }

    /** Takes some bytes before their turn, and parses them if the state can be guessed. */
    void parseAhead(byte[] bytes, int from, int to, boolean last, @Nullable ParseState likely) {
      block.wrap(bytes, from, to, last);
      guess = likely;
      summary = null;
      if (likely != null) {
        try {
          ParseState after = likely.copy();
          parser.parse(block, after);
          summary = after;
        } catch (InputException doubtful) {
          // Parsing again in order gives the true line of the fault, if there is one.
        }
      }
    }

    /** Checks the guess, and joins the block to the one before. Blocks must come in order. */
    void link() throws InputException {
      if (guess != null && summary != null && state.agreesWith(guess)) {
        block.follow(state);
        state.append(summary);
      } else {
        parser.parse(block, state);
      }
      carry.link(window);
      hits.restart();
    }
  }
}
