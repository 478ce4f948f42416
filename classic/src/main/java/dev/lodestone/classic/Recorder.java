package dev.lodestone.classic;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A tracer that keeps every attempt. */
final class Recorder extends Counter {
  /** An attempt whose shift is not settled until the next begins. */
  private static final class Attempt {
    final int window;
    final List<Integer> known = new ArrayList<>();
    final List<Trace.Comparison> comparisons = new ArrayList<>();
    final List<Rule.Reason> reasons = new ArrayList<>();
    boolean match;
    int allowed;
    String rule = "end";

    Attempt(int window) {
      this.window = window;
    }

    Trace.Step toStep(int shift) {
      String reason =
          reasons.isEmpty()
              ? "This is the last window."
              : reasons.stream().map(Rule.Reason::sentence).collect(joining(" "));
      return new Trace.Step(
          window,
          List.copyOf(known),
          List.copyOf(comparisons),
          match,
          shift,
          rule,
          reason,
          reasons.stream().flatMap(each -> each.cells().stream()).toList(),
          reasons.stream().flatMap(each -> each.lookedUp().stream()).toList());
    }
  }

  private final List<Trace.Step> steps = new ArrayList<>();
  private final List<Integer> matches = new ArrayList<>();
  private final BitSet visited = new BitSet();
  private Attempt attempt = new Attempt(-1);
  private int state = -1;

  Recorder() {
    super(window -> {});
  }

  @Override
  void attempt(int window) {
    super.attempt(window);
    if (window != attempt.window) {
      close(window - attempt.window);
      attempt = new Attempt(window);
    }
  }

  @Override
  void known(int from, int to) {
    IntStream.range(from, to).forEach(attempt.known::add);
  }

  @Override
  void known(int[] positions) {
    IntStream.of(positions).sorted().forEach(attempt.known::add);
  }

  @Override
  void state(Automaton automaton, int row) {
    state = automaton.stateAt(row);
    visited.set(state);
    if (attempt.comparisons.isEmpty()) {
      Blocks blocks = automaton.blocks(state);
      known(0, blocks.left());
      known(blocks.start(), blocks.end());
    }
  }

  @Override
  boolean test(int position, boolean equal) {
    attempt.comparisons.add(new Trace.Comparison(position, equal, state));
    return super.test(position, equal);
  }

  @Override
  int shift(Rule rule, long key, int shift) {
    Rule.Reason reason = rule.explain(key, shift);
    if (attempt.reasons.isEmpty() || shift > attempt.allowed) {
      attempt.allowed = shift;
      attempt.rule = reason.rule();
    }
    attempt.reasons.add(reason);
    return super.shift(rule, key, shift);
  }

  @Override
  public boolean onMatch(long start, long end, int needle) {
    attempt.match = true;
    matches.add((int) start);
    return super.onMatch(start, end, needle);
  }

  Trace finish(List<Preprocessed> preprocessed, int alphabetSize) {
    close(attempt.allowed);
    Preprocessed.Usage usage = new Preprocessed.Usage(alphabetSize, visited);
    List<Trace.Table> tables =
        preprocessed.stream().flatMap(part -> part.tables(usage).stream()).toList();
    return new Trace(List.copyOf(matches), counters(), List.copyOf(steps), tables);
  }

  private void close(int shift) {
    if (attempt.window >= 0) {
      steps.add(attempt.toStep(shift));
    }
  }
}
