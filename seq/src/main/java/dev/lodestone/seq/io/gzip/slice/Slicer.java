package dev.lodestone.seq.io.gzip.slice;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import dev.lodestone.seq.io.gzip.slice.SliceInflater.SliceResult;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.Inflater;

/**
 * Chooses where the slices of a deflate stream end. Three rules keep bad guesses cheap:
 *
 * <ul>
 *   <li>After a stream that took one slice, the next is tried whole, without a search for its end.
 *   <li>After a slice has failed, the same stretch is taken a few blocks at a time, so that it does
 *       not fail again and again.
 *   <li>Searches and failures are paid from a {@link WorkBudget}.
 * </ul>
 */
final class Slicer {
  /** The most text that one byte of deflate can give: four matches of 258 bytes. */
  private static final int MAX_RATIO = 1032;

  /** Assumed until a slice has shown the true ratio; few sequence files shrink more. */
  private static final int FIRST_RATIO = 8;

  /** Wrong guesses come singly, unless the text is itself compressed. */
  private static final int MAX_WRONG_GUESSES = 2;

  private final ReadAhead in;
  private final SliceSizes sizes;
  private final WorkBudget budget;
  private final SliceInflater inflater;

  /** The compressed size to aim for. */
  private int stride;

  /** The place in the input up to which slices are kept short. */
  private long failedUpTo;

  /** The compressed size of the stream before this one if it took one slice, or else 0. */
  private int shortStream;

  private boolean atStart;
  private boolean finished;

  Slicer(ReadAhead in, LibdeflateDecompressor libdeflate, SliceSizes sizes, WorkBudget budget) {
    this.in = in;
    this.sizes = sizes;
    this.budget = budget;
    inflater = new SliceInflater(in, libdeflate, 2 * sizes.text());
    stride = Math.min(sizes.text() / FIRST_RATIO, sizes.ahead() / 2);
  }

  /** Begins a stream at the input's position. */
  void reset() {
    inflater.reset();
    atStart = true;
    finished = false;
  }

  /** What the last slice inflated to. */
  ByteBuffer text() {
    return inflater.text();
  }

  /** Whether the last slice ended the stream, which leaves the input just after it. */
  boolean finished() {
    return finished;
  }

  /** Inflates the next slice, or else returns false and is ready for {@link #handOver}. */
  boolean next() throws IOException {
    if (budget.isSpent()) {
      return false;
    }
    in.fill();
    return tryWholeStream() || tryLongSlice() || tryShortSlice();
  }

  /** Readies a fresh inflater to go on from the input's position. */
  void handOver(Inflater jdk) {
    inflater.handOver(jdk);
  }

  private boolean tryWholeStream() {
    if (!atStart || shortStream == 0) {
      return false;
    }
    int size = 2 * shortStream + stride / 16;
    shortStream = 0;
    return succeeded(inflate(-1, Math.min(in.limit, in.position + size)));
  }

  private boolean tryLongSlice() {
    if (in.offsetOf(in.position) < failedUpTo || budget.isSpent()) {
      return false;
    }
    int cut = findCut(in.position + stride);
    int end = cut < 0 ? in.limit : cut >> 3;
    if (succeeded(inflate(cut, end))) {
      return true;
    }
    failedUpTo = in.offsetOf(end);
    return false;
  }

  /** Ends at the first header after so few bytes that their text is sure to fit. */
  private boolean tryShortSlice() {
    int from = in.position + 1 + sizes.text() / MAX_RATIO;
    for (int wrong = 0; wrong < MAX_WRONG_GUESSES && !budget.isSpent(); ) {
      int cut = findCut(from);
      SliceResult result = inflate(cut, cut < 0 ? in.limit : cut >> 3);
      if (succeeded(result)) {
        return true;
      }
      if (result == SliceResult.TOO_MUCH_TEXT && inflater.room() < sizes.maxText()) {
        inflater.setRoom(sizes.maxText());
      } else if (result == SliceResult.WRONG_END && cut >= 0) {
        from = (cut >> 3) + 1;
        wrong++;
      } else {
        break;
      }
    }
    return false;
  }

  private int findCut(int from) {
    return BlockHeaders.find(in.bytes, from, in.limit, budget);
  }

  /** Inflates up to the cut, or without one to the end of the stream, and keeps the accounts. */
  private SliceResult inflate(int cut, int end) {
    int start = in.position;
    int window = inflater.windowLength();
    SliceResult result = cut < 0 ? inflater.inflateRest(end) : inflater.inflateUpTo(cut);
    if (!succeeded(result)) {
      budget.failed(
          end - start, window + (int) Math.min(inflater.room(), (long) MAX_RATIO * (end - start)));
      return result;
    }
    int compressed = in.position - start;
    int text = text().remaining();
    budget.sliced(compressed, text, window);
    finished = result == SliceResult.LAST_SLICE;
    shortStream = atStart && finished ? compressed : 0;
    atStart = false;
    if (!finished) {
      stride = (int) Math.min((long) sizes.text() * compressed / (text + 1) + 1, sizes.ahead() / 2);
    }
    return result;
  }

  private static boolean succeeded(SliceResult result) {
    return result == SliceResult.SLICE || result == SliceResult.LAST_SLICE;
  }
}
