package dev.lodestone.engine.edit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds one needle's matches in a span, by the rules in {@link ApproximateSearcher}. */
final class SpanVerifier implements EndScanner.Ends {
  private static final byte[] NO_TEXT = {};

  private final MatchRules rules;
  private final CoreMasks core;
  private final EndScanner scanner;
  private final Wavefront fronts;
  private final ExactSide left;
  private final ExactSide right;

  private byte[] text = NO_TEXT;
  private @Nullable Segments segments;
  private EditListener listener = new MatchSorter();

  /** The starts that are wanted, and the bytes that may be read. */
  private int wantedFrom;

  private int wantedUntil;
  private int readFrom;
  private int readTo;

  private int needle;
  private boolean anchored;

  /** The direction of reading: towards the side of the core that the rules call its end. */
  private int step;

  /** The readable part of the present segment. */
  private int low;

  private int high;

  /** Ends that no later one has yet equalled, so that their costs rise, and which are outdone. */
  private int[] openEnds = new int[8];

  private int[] openCosts = new int[8];
  private boolean[] outdone = new boolean[8];
  private int open;

  /** The last end that was aligned, or -1, with the length (-1 if none) and cost of its stretch. */
  private int alignedEnd;

  private int alignedLength;
  private int alignedCost;

  SpanVerifier(MatchRules rules) {
    this.rules = rules;
    core = new CoreMasks(rules);
    scanner = rules.indels() ? new Myers(rules.maxErrors()) : new ShiftAdd(rules.maxErrors());
    fronts = new Wavefront(rules, false);
    left = new ExactSide(rules.needles(), false);
    right = new ExactSide(rules.needles(), true);
  }

  void open(byte[] bytes, @Nullable Segments parts) {
    text = bytes;
    segments = parts;
    fronts.open(bytes);
  }

  void reportTo(EditListener receiver, int from, int until) {
    listener = receiver;
    wantedFrom = from;
    wantedUntil = until;
  }

  void readWithin(int from, int to) {
    readFrom = from;
    readTo = to;
  }

  /** The end of the range of starts, or the start at which the listener first refused more. */
  int wantedUntil() {
    return wantedUntil;
  }

  /** The span must hold all alignments within the limit that bear on one of its own. */
  void verify(int index, int from, int to) {
    ExactParts parts = rules.partsOf(index);
    needle = index;
    anchored = !parts.isEmpty();
    step = parts.fixesRight() ? 1 : -1;
    left.load(index, parts);
    right.load(index, parts);
    int shortest = rules.needles().length(index) - rules.drift();
    for (int at = from; to - at >= shortest; at = high) {
      low = segments == null ? readFrom : Math.max(readFrom, segments.startOf(at));
      high = segments == null ? readTo : Math.min(readTo, segments.endOf(at));
      if (Math.min(to, high) - at >= shortest) {
        scan(at, Math.min(to, high));
      }
    }
  }

  private void scan(int from, int to) {
    core.load(needle, step);
    alignedEnd = -1;
    open = 0;
    if (core.length == 0) {
      for (int passed = 0; passed <= to - from; passed++) {
        onEnd(from + passed, 0);
      }
    } else {
      scanner.scan(core, text, from, to, step, this);
    }
    while (open > 0) {
      if (!outdone[--open]) {
        report(openEnds[open], openCosts[open]);
      }
    }
  }

  @Override
  public void onEnd(int end, int cost) {
    if (anchored) {
      if (step > 0 ? right.matches(text, end, high) : left.matches(text, end, low)) {
        report(end, cost);
      }
    } else if (rules.indels()) {
      compete(end, cost);
    } else {
      report(end, cost);
    }
  }

  /** Settles the open ends that cost as much or more, and opens this one. */
  private void compete(int end, int cost) {
    while (open > 0 && openCosts[open - 1] >= cost) {
      open--;
      if (!outdone[open] && Math.abs(end - openEnds[open]) > 2 * openCosts[open]) {
        report(openEnds[open], openCosts[open]);
      }
    }
    if (open == openEnds.length) {
      openEnds = Arrays.copyOf(openEnds, 2 * open);
      openCosts = Arrays.copyOf(openCosts, 2 * open);
      outdone = Arrays.copyOf(outdone, 2 * open);
    }
    outdone[open] = open > 0 && Math.abs(end - openEnds[open - 1]) <= 2 * cost;
    openEnds[open] = end;
    openCosts[open++] = cost;
  }

  /** Finds the other edge of the core, and reports the match if it starts where it is wanted. */
  private void report(int end, int cost) {
    int earliest = (step > 0 ? end - core.length - rules.drift() : end) - left.size();
    if (earliest >= wantedUntil) {
      return;
    }
    int length = core.length;
    int errors = cost;
    boolean hasFarSide = (step > 0 ? left : right).size() > 0;
    if (rules.indels() && (cost > 0 || hasFarSide)) {
      align(end);
      length = alignedLength;
      errors = alignedCost;
    } else if (hasFarSide && !farSideMatches(end, length)) {
      return;
    }
    int start = (step > 0 ? end - length : end) - left.size();
    if (length >= 0 && start >= wantedFrom && start < wantedUntil) {
      if (!listener.onMatch(start, start + left.size() + length + right.size(), needle, errors)) {
        wantedUntil = start;
      }
    }
  }

  private boolean farSideMatches(int end, int length) {
    return step > 0
        ? left.matches(text, end - length, low)
        : right.matches(text, end + length, high);
  }

  /** Chooses the cheapest stretch that ends here, then the nearest in length, then the longer. */
  private void align(int end) {
    boolean same = alignedEnd >= 0 && readsTheSame(end, alignedEnd);
    alignedEnd = end;
    if (same) {
      return;
    }
    fronts.begin(needle, end, -step, step > 0 ? end - low : high - end);
    for (alignedCost = 0; ; alignedCost++) {
      for (int off = 0; off <= alignedCost; off++) {
        if (fits(end, core.length + off) || (off > 0 && fits(end, core.length - off))) {
          return;
        }
      }
      if (alignedCost == rules.maxErrors()) {
        alignedLength = -1;
        return;
      }
      fronts.advance();
    }
  }

  private boolean fits(int end, int length) {
    alignedLength = length;
    return fronts.aligns(core.length, length, alignedCost) && farSideMatches(end, length);
  }

  /** In a tandem repeat one match after another covers the same bytes, and is aligned just once. */
  private boolean readsTheSame(int end, int earlier) {
    int reach = core.length + rules.drift() + (step > 0 ? left : right).size();
    int one = step > 0 ? end - reach : end;
    int other = step > 0 ? earlier - reach : earlier;
    return Math.min(one, other) >= low
        && Math.max(one, other) <= high - reach
        && Arrays.equals(text, one, one + reach, text, other, other + reach);
  }
}
