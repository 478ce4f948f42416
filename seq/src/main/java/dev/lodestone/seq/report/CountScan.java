package dev.lodestone.seq.report;

import dev.lodestone.seq.column.RowBuffer;
import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.scan.HitBuffer;
import dev.lodestone.seq.scan.HitDetail;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.scan.block.Task;
import dev.lodestone.seq.scan.block.Turn;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Counts the hits in one file. Each thread counts those of its block by record. Then, in turn, it
 * joins a record's counts from several blocks and books the records that have ended.
 */
final class CountScan {
  /** So many counts of a block wait for its turn; then the search waits too. */
  private static final int MAX_HELD = 1 << 16;

  /** A held count is a record, a pattern, its number of hits and their errors. */
  private static final int HELD_SIZE = 4;

  // For each pattern, the hits that count and the records that have any.
  final long[] hits;
  final long[] records;

  // The file's records: all, those that count for a pattern, and those for which patterns tie.
  long recordCount;
  long assigned;
  long ambiguous;

  private final SequenceFile file;
  private final PatternSet patterns;
  private final boolean best;
  private final RowBuffer rows;
  private final @Nullable OutputStream perRecord;

  /** The hits so far in the record that is being summed. */
  private final PatternCounts current;

  /**
   * Prepares to count.
   *
   * @param best whether a record counts only for the pattern that it matches best
   * @param perRecord where the rows go, if each record is to have some
   */
  CountScan(SequenceFile file, boolean best, RowBuffer rows, @Nullable OutputStream perRecord) {
    this.file = file;
    this.patterns = file.search().patterns();
    this.best = best;
    this.rows = rows;
    this.perRecord = perRecord;
    hits = new long[patterns.size()];
    records = new long[patterns.size()];
    current = new PatternCounts(patterns.size());
  }

  void run() throws IOException, InterruptedException {
    file.scan(
        best ? HitDetail.ERRORS : HitDetail.NONE,
        new Task.Factory<>() {
          @Override
          public Task newTask(HitBuffer found, Turn turn) {
            return new Counter(found, turn);
          }
        });
  }

  /** Books the current counts as those of a record that has ended. */
  private void close(RecordBlock block, int record) throws IOException {
    if (best && current.size() > 1 && isTie()) {
      ambiguous++;
    } else if (current.size() > 0) {
      assigned++;
      for (int entry = 0; entry < current.size(); entry++) {
        hits[current.pattern(entry)] += current.count(entry);
        records[current.pattern(entry)]++;
      }
      if (perRecord != null) {
        writeRows(block, record, perRecord);
      }
    }
    current.clear();
  }

  /** A library may list one guide under two names, and a read then counts for both. */
  private boolean isTie() {
    String first = sequence(current.pattern(0));
    for (int entry = 1; entry < current.size(); entry++) {
      if (!sequence(current.pattern(entry)).equals(first)) {
        return true;
      }
    }
    return false;
  }

  /** A pattern without those differences in spelling that the search ignores. */
  private String sequence(int pattern) {
    String text = patterns.get(pattern).text().replace(" ", "").replace("-", "");
    return file.search().settings().caseSensitive()
        ? text.replace('U', 'T').replace('u', 't')
        : text.toUpperCase(Locale.ROOT).replace('U', 'T');
  }

  private void writeRows(RecordBlock block, int record, OutputStream out) throws IOException {
    for (int entry : current.entriesInOrder()) {
      int id = rows.size();
      rows.id(block, record).cellFrom(id).put('\t');
      rows.cell(patterns.get(current.pattern(entry)).name()).put('\t').number(current.count(entry));
      if (rows.put('\n').isFull()) {
        rows.drainTo(out);
      }
    }
  }

  private final class Counter implements Task {
    private final HitBuffer found;
    private final RecordBlock block;
    private final PatternCounts tally = new PatternCounts(patterns.size());
    private final Turn turn;

    /** The record that {@link #tally} counts, and the one that {@link #current} sums. */
    private int tallied;

    private int summed;

    /** The counts of the records that have been tallied. */
    private int[] held = new int[HELD_SIZE * 16];

    private int size;

    Counter(HitBuffer found, Turn turn) {
      this.found = found;
      this.block = found.window().block();
      this.turn = turn;
    }

    @Override
    public boolean process() throws IOException {
      summed = 0;
      while (found.next()) {
        count(found.record(), found.pattern(), best ? found.errors() : 0);
      }
      hold();
      if (size > 0 || block.closedCount() > 0) {
        sum();
        if (summed < block.closedCount()) {
          close(block, summed);
        }
        recordCount = block.number(block.count() - 1);
      }
      return true;
    }

    private void count(int record, int pattern, int errors) throws IOException {
      if (record != tallied) {
        hold();
        tallied = record;
        if (size >= HELD_SIZE * MAX_HELD) {
          sum();
        }
      }
      tally.add(pattern, 1, errors);
    }

    @Override
    public void flush() throws IOException {
      if (perRecord != null) {
        rows.drainTo(perRecord);
        perRecord.flush();
      }
    }

    private void hold() {
      if (size + HELD_SIZE * tally.size() > held.length) {
        held = Arrays.copyOf(held, 2 * size + HELD_SIZE * tally.size());
      }
      for (int entry = 0; entry < tally.size(); entry++) {
        held[size++] = tallied;
        held[size++] = tally.pattern(entry);
        held[size++] = Math.toIntExact(tally.count(entry));
        held[size++] = tally.errors();
      }
      tally.clear();
    }

    private void sum() throws IOException {
      turn.await();
      for (int i = 0; i < size; i += HELD_SIZE) {
        if (held[i] != summed) {
          close(block, summed);
          i = bookLonePatterns(i);
          summed = held[i];
        }
        current.add(held[i + 1], held[i + 2], held[i + 3]);
      }
      size = 0;
    }

    /**
     * Books records with one pattern, as most reads of a screen are, in a loop so short that its
     * cache misses overlap. It begins at a record's first count, and returns the first that is
     * left.
     */
    private int bookLonePatterns(int from) {
      int i = from;
      while (perRecord == null && i + HELD_SIZE < size && held[i + HELD_SIZE] != held[i]) {
        hits[held[i + 1]] += held[i + 2];
        records[held[i + 1]]++;
        i += HELD_SIZE;
      }
      assigned += (i - from) / HELD_SIZE;
      return i;
    }
  }
}
