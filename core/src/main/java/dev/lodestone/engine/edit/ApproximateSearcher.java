package dev.lodestone.engine.edit;

import dev.lodestone.MatchListener;
import dev.lodestone.Searcher;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds needles with up to k errors. It is immutable and thread-safe.
 *
 * <p>With mismatches, every window within k is a match. With edits, one site gives one match:
 *
 * <ol>
 *   <li>The cost of an end is the fewest edits between the needle and a stretch that ends there.
 *   <li>An end of cost d is a match unless an end within 2d bytes is cheaper, or as cheap and
 *       later. With {@link ExactParts}, each end next to the exact part is a match instead.
 *   <li>Of the stretches of that cost, the match is the one whose length is nearest the needle's;
 *       the longer on a tie.
 * </ol>
 */
public final class ApproximateSearcher implements Searcher {
  private final MatchRules rules;
  private final List<NeedleGroup> groups;
  private final Coding coding;
  private final int maxLength;

  /** Working memory that no search is using. */
  private final ArrayDeque<ChunkScan> idle = new ArrayDeque<>();

  /** Builds the tables. */
  public ApproximateSearcher(MatchRules rules) {
    this.rules = rules;
    int limit = rules.maxErrors();
    int longest = 0;
    for (int needle = 0; needle < rules.needles().size(); needle++) {
      int length = rules.needles().length(needle);
      if (limit < 0 || (long) limit + rules.drift() >= length) {
        throw new IllegalArgumentException(
            rules.indels()
                ? "edits must be from 0 to below half the needle's length, " + length + ": " + limit
                : "mismatches must be from 0 to below the needle's length, "
                    + length
                    + ": "
                    + limit);
      }
      ExactParts parts = rules.partsOf(needle);
      int size = parts.leftSize() + rules.coreLength(needle) + parts.rightSize();
      longest = Math.max(longest, size + rules.drift());
    }
    maxLength = longest;
    coding = new Coding(rules.needles());
    groups = new GroupPlanner(rules, coding).groups();
  }

  /**
   * Allows insertions, deletions and substitutions.
   *
   * @throws IllegalArgumentException unless the limit is below half of every needle's length
   */
  public static ApproximateSearcher withEdits(ClassNeedles needles, int limit) {
    return new ApproximateSearcher(
        new MatchRules(needles, limit, true, ExactParts.NONE, needles.size(), ExactParts.NONE));
  }

  /**
   * Allows substitutions.
   *
   * @throws IllegalArgumentException unless the limit is below every needle's length
   */
  public static ApproximateSearcher withMismatches(ClassNeedles needles, int limit) {
    return new ApproximateSearcher(
        new MatchRules(needles, limit, false, ExactParts.NONE, needles.size(), ExactParts.NONE));
  }

  @Override
  public int maxLength() {
    return maxLength;
  }

  /**
   * How many bytes before and after a match can bear on it. A rival ends up to 2k before a match
   * that may be k short, and may itself be k long.
   */
  public int context() {
    return rules.parts().isEmpty() ? 4 * rules.drift() : 2 * rules.drift();
  }

  @Override
  public boolean search(byte[] haystack, int from, int to, MatchListener listener) {
    Objects.requireNonNull(listener);
    return searchInOrder(
        haystack,
        from,
        to,
        new EditListener() {
          @Override
          public boolean onMatch(int start, int end, int needle, int errors) {
            return listener.onMatch(start, end, needle);
          }
        });
  }

  /**
   * Takes the range as the whole text, and reports its matches in order of start and then of
   * needle. Returns false if the listener stopped the search.
   */
  public boolean searchInOrder(byte[] text, int from, int to, EditListener listener) {
    Objects.checkFromToIndex(from, to, text.length);
    ChunkScan scan = borrow();
    try {
      scan.open(text, from, to, null);
      return scan.runInOrder(from, to, listener);
    } finally {
      giveBack(scan);
    }
  }

  /**
   * Reports, in any order, the matches that start in {@code [from, until)} of a text that is cut
   * into segments. If the listener returns false, matches from that start on may be left out.
   */
  public void searchSegments(
      byte[] text, Segments segments, int from, int until, EditListener listener) {
    if (from < until) {
      ChunkScan scan = borrow();
      try {
        int end = (int) Math.min(segments.limit(), (long) until + maxLength + context());
        scan.open(text, segments.startOf(from), end, segments);
        scan.run(from, until, listener);
      } finally {
        giveBack(scan);
      }
    }
  }

  /**
   * Aligns a match in SAM's {@code = X I D}, with the needle and its flanks as the query, in the
   * direction in which the needle points. Memory grows with the square of the match's edits.
   */
  public String cigar(byte[] text, int start, int end, int needle) {
    return Cigar.of(rules, needle, text, start, end);
  }

  private ChunkScan borrow() {
    @Nullable ChunkScan scan;
    synchronized (idle) {
      scan = idle.pollLast();
    }
    return scan != null ? scan : new ChunkScan(rules, coding, groups, maxLength, context());
  }

  private void giveBack(ChunkScan scan) {
    scan.close();
    synchronized (idle) {
      idle.addLast(scan);
    }
  }

  @Override
  public String toString() {
    Set<String> kinds = new LinkedHashSet<>();
    String verifier = rules.indels() ? "Myers's bit vectors" : "shift-add";
    for (NeedleGroup group : groups) {
      kinds.add(group.filter == null ? verifier : group.filter + ", then " + verifier);
    }
    return groups.isEmpty() ? "nothing to find" : String.join("; ", kinds);
  }
}
