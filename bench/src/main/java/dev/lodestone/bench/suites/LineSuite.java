package dev.lodestone.bench.suites;

import static dev.lodestone.bench.work.JavaRunners.LODESTONE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import dev.lodestone.NeedleSet;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.rounds.Comparison;
import dev.lodestone.bench.rounds.LapRunner;
import dev.lodestone.bench.rounds.OptimizingCompiler;
import dev.lodestone.bench.work.CorpusText;
import dev.lodestone.bench.work.DrawnSet;
import dev.lodestone.bench.work.Tries;
import dev.lodestone.bench.work.Workload;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;

/** Sets of words on short lines of English, and the cost of an early match in a long text. */
final class LineSuite {
  private static final int LINES = 4096;
  private static final int WARM_UPS = 15;
  private static final int ROUNDS = 31;
  private static final int EARLY_CALLS = 64;

  private final Suite suite;
  private final String text = Workload.latin1(CorpusText.ENGLISH.largeBytes(Jobs.MEDIUM_SIZE));
  private final String[] lines = new String[LINES];

  private LineSuite(Suite suite) {
    this.suite = suite;
    Random random = new Random(Workload.SEED);
    for (int i = 0; i < LINES; i++) {
      int from = random.nextInt(text.length() - 200);
      lines[i] = text.substring(from, from + random.nextInt(50, 201));
    }
  }

  static void addTo(Suite suite) {
    LineSuite all = new LineSuite(suite);
    List<String> drawn = DrawnSet.WORDS.draw(all.text, Collections.max(Jobs.LINE_SETS));
    for (int size : Jobs.LINE_SETS) {
      List<String> words = drawn.subList(0, size);
      NeedleSet set = NeedleSet.of(words);
      if (size == Jobs.KEYWORDS) {
        all.besideContains(set, words.toArray(String[]::new));
      } else {
        all.besideTrie(set, words);
      }
      all.earlyMatch(set, words.get(0));
    }
  }

  private Comparison onLines(String job, LongSupplier ours, String peer, LongSupplier theirs) {
    return new Comparison(job, 0, LINES)
        .with(LODESTONE, LapRunner.repeating(ours))
        .with(peer, LapRunner.repeating(theirs));
  }

  private void besideContains(NeedleSet set, String[] words) {
    String job = Jobs.firstInLines(words.length);
    if (!suite.wants(job)) {
      return;
    }
    String[] few = Arrays.copyOf(lines, 8);
    Runnable exercise =
        () -> {
          StringLoops.anyBySet(set, few);
          StringLoops.anyByJdk(words, few);
        };
    suite.add(
        onLines(
            job,
            () -> StringLoops.anyBySet(set, lines),
            Jobs.CONTAINS,
            () -> StringLoops.anyByJdk(words, lines)),
        WARM_UPS,
        ROUNDS,
        () -> OptimizingCompiler.await(exercise, StringLoops.class, "anyBySet", "anyByJdk"));
  }

  private void besideTrie(NeedleSet set, List<String> words) {
    String first = Jobs.firstInLines(words.size());
    String count = Jobs.countInLines(words.size());
    if (!suite.wants(first) && !suite.wants(count)) {
      return;
    }
    AhoCorasickDoubleArrayTrie<String> trie = Tries.hankcsTrie(words);
    ToLongFunction<String> counter = Tries.counter(trie);
    // The trie's first match is the first to end, so the two compare only whether there is one.
    suite.add(
        onLines(
            first,
            () -> StringLoops.anyBySet(set, lines),
            Tries.HANKCS,
            () -> sum(line -> trie.matches(line) ? 1 : 0)),
        WARM_UPS,
        ROUNDS);
    ToLongFunction<String> ourCounter = set::countIn;
    suite.add(
        onLines(count, () -> sum(ourCounter), Tries.HANKCS, () -> sum(counter)), WARM_UPS, ROUNDS);
  }

  private long sum(ToLongFunction<String> search) {
    long sum = 0;
    for (String line : lines) {
      sum += search.applyAsLong(line);
    }
    return sum;
  }

  /** The same first match in a long text, and in that text cut off after the match. */
  private void earlyMatch(NeedleSet set, String word) {
    // Every fifth char is a space, which leaves no room for a word of five letters.
    char[] opening = text.substring(0, Jobs.EARLY_MATCH).toCharArray();
    for (int i = opening.length - 1; i >= 0; i -= 5) {
      opening[i] = ' ';
    }
    String cut = new String(opening) + word;
    String whole = cut + text;
    byte[] cutBytes = cut.getBytes(ISO_8859_1);
    byte[] wholeBytes = whole.getBytes(ISO_8859_1);
    addEarly(Jobs.early(set.size(), Jobs.STRING), () -> set.indexIn(whole), () -> set.indexIn(cut));
    addEarly(
        Jobs.early(set.size(), Jobs.BYTES),
        () -> set.indexIn(wholeBytes),
        () -> set.indexIn(cutBytes));
  }

  private void addEarly(String job, LongSupplier whole, LongSupplier cut) {
    if (suite.wants(job)) {
      suite.add(
          new Comparison(job, 0, EARLY_CALLS)
              .with(LODESTONE, manyCalls(whole))
              .with(Jobs.CUT_OFF, manyCalls(cut)),
          WARM_UPS,
          ROUNDS);
    }
  }

  /** One call is too short to time: it costs about as much as reading the clock. */
  private static LapRunner manyCalls(LongSupplier search) {
    return LapRunner.repeating(
        () -> {
          long sum = 0;
          for (int i = 0; i < EARLY_CALLS; i++) {
            sum += search.getAsLong();
          }
          return sum;
        });
  }
}
