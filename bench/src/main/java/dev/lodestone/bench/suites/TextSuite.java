package dev.lodestone.bench.suites;

import static dev.lodestone.bench.work.JavaRunners.LODESTONE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import dev.lodestone.Feed;
import dev.lodestone.MatchListener;
import dev.lodestone.Needle;
import dev.lodestone.NeedleSet;
import dev.lodestone.TextSearcher;
import dev.lodestone.bench.results.TextCase;
import dev.lodestone.bench.rounds.Comparison;
import dev.lodestone.bench.rounds.Lap;
import dev.lodestone.bench.rounds.LapRunner;
import dev.lodestone.bench.work.Corpus;
import dev.lodestone.bench.work.CorpusText;
import dev.lodestone.bench.work.DrawnSet;
import dev.lodestone.bench.work.Tries;
import dev.lodestone.bench.work.Workload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ahocorasick.trie.Emit;
import org.ahocorasick.trie.Trie;

/** Whole words, Unicode case, feeds, replacing, and a dictionary in a large alphabet. */
final class TextSuite {
  private static final int WARM_UPS = 2;
  private static final int ROUNDS = 15;

  /** For peers that take a tenth of a second a lap. */
  private static final int FEW_ROUNDS = 5;

  /** The chars that those peers search. */
  private static final int SHORT_TEXT = 1 << 20;

  private static final int CHUNK = 8192;
  private static final int SET_SIZE = 1000;
  private static final int ALTERNATIVES = 10;

  private final Suite suite;
  private final byte[] bytes = CorpusText.ENGLISH.bytes(Workload.SIZE);
  private final String english = Workload.latin1(bytes);
  private final List<String> words = DrawnSet.WORDS.draw(english, SET_SIZE);

  private TextSuite(Suite suite) {
    this.suite = suite;
  }

  static void addTo(Suite suite) {
    TextSuite all = new TextSuite(suite);
    for (TextCase job : TextCase.values()) {
      if (suite.wants(job.job())) {
        all.add(job);
      }
    }
  }

  private void add(TextCase job) {
    List<String> rare = words.subList(0, Workload.PATTERNS);
    switch (job) {
      case WHOLE_RARE -> wholeWords(job, rare, this::inString);
      case WHOLE_COMMON -> wholeWords(job, spoken(english, Workload.PATTERNS), this::inString);
      case WHOLE_SET -> wholeWords(job, words, this::inString);
      case WHOLE_RARE_BYTES -> wholeWords(job, rare, this::inBytes);
      case WHOLE_COMMON_BYTES -> wholeWords(job, spoken(english, Workload.PATTERNS), this::inBytes);
      case WHOLE_SET_BYTES -> wholeWords(job, words, this::inBytes);
      case CASE_RUSSIAN -> unicodeCase(job, russian(), 1);
      case CASE_ENGLISH -> unicodeCase(job, english, 1);
      case CASE_RUSSIAN_SET -> unicodeCase(job, russian(), ALTERNATIVES);
      case CASE_ENGLISH_SET -> unicodeCase(job, english, ALTERNATIVES);
      case FEED_SHORT -> feed(job, Workload.cut(bytes, 8, Workload.PATTERNS), false);
      case FEED_LONG -> feed(job, Workload.cut(bytes, 64, Workload.PATTERNS), false);
      case FEED_SET -> feed(job, words.stream().map(word -> word.getBytes(UTF_8)).toList(), true);
      case REPLACE -> replace(job);
      case CHINESE -> chinese(job);
    }
  }

  private void compare(TextCase job, long chars, int rounds, LapRunner ours, LapRunner theirs) {
    suite.add(
        new Comparison(job.job(), chars, 1).with(LODESTONE, ours).with(job.peer(), theirs),
        WARM_UPS,
        rounds);
  }

  private static String russian() {
    return new String(CorpusText.RUSSIAN.whole(), UTF_8);
  }

  /** Draws distinct words of three letters or more, each as often as the text uses it. */
  private static List<String> spoken(String text, int count) {
    Matcher found = Pattern.compile("\\p{L}{3,}").matcher(text).region(0, SHORT_TEXT);
    List<String> all = new ArrayList<>(found.results().map(MatchResult::group).toList());
    Collections.shuffle(all, new Random(Workload.SEED));
    return all.stream().distinct().limit(count).toList();
  }

  private long inString(TextSearcher searcher) {
    return searcher.countIn(english);
  }

  private long inBytes(TextSearcher searcher) {
    return searcher.countIn(bytes);
  }

  /** The two sides find different matches, so each is held to what a trie's matches give. */
  private void wholeWords(TextCase job, List<String> needles, ToLongFunction<TextSearcher> count) {
    List<AhoCorasickDoubleArrayTrie.Hit<String>> hits =
        Tries.hankcsTrie(needles).parseText(english);
    long whole = hits.stream().filter(hit -> !inWord(hit.begin - 1) && !inWord(hit.end)).count();
    List<TextSearcher> plain =
        needles.size() == SET_SIZE
            ? List.of(NeedleSet.of(needles))
            : needles.stream().<TextSearcher>map(Needle::of).toList();
    List<TextSearcher> bounded =
        needles.size() == SET_SIZE
            ? List.of(NeedleSet.of(needles).wholeWords())
            : needles.stream().<TextSearcher>map(word -> Needle.of(word).wholeWords()).toList();
    compare(
        job,
        (long) bytes.length * plain.size(),
        ROUNDS,
        finding(whole, () -> sum(bounded, count)),
        finding(hits.size(), () -> sum(plain, count)));
  }

  private boolean inWord(int index) {
    return index >= 0
        && index < english.length()
        && (Character.isLetterOrDigit(english.charAt(index)) || english.charAt(index) == '_');
  }

  private static LapRunner finding(long expected, LongSupplier pass) {
    LapRunner runner = LapRunner.warming(pass);
    return round -> {
      Lap lap = runner.run(round);
      if (lap.answer() != expected) {
        throw new IllegalStateException("found " + lap.answer() + " matches of " + expected);
      }
      return new Lap(0, lap.seconds(), lap.allocated());
    };
  }

  /** Searches for so many words at a time. Both sides compile in every pass. */
  private void unicodeCase(TextCase job, String whole, int together) {
    String text = whole.substring(0, SHORT_TEXT);
    List<List<String>> searches =
        together == 1
            ? spoken(text, Workload.PATTERNS).stream().map(List::of).toList()
            : List.of(spoken(text, together));
    compare(
        job,
        (long) text.length() * searches.size(),
        FEW_ROUNDS,
        LapRunner.warming(() -> sum(searches, needles -> folding(needles).countIn(text))),
        LapRunner.repeating(() -> sum(searches, needles -> countByRegex(needles, text))));
  }

  private static TextSearcher folding(List<String> needles) {
    return needles.size() == 1
        ? Needle.of(needles.get(0)).ignoringUnicodeCase().nonOverlapping()
        : NeedleSet.of(needles).ignoringUnicodeCase().leftmostFirst();
  }

  private static long countByRegex(List<String> needles, String text) {
    String regex = needles.stream().map(Pattern::quote).collect(Collectors.joining("|"));
    Matcher matcher =
        Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE).matcher(text);
    long count = 0;
    while (matcher.find()) {
      count++;
    }
    return count;
  }

  /** Both sides report each match to a listener. */
  private void feed(TextCase job, List<byte[]> needles, boolean asSet) {
    List<TextSearcher> searchers =
        asSet
            ? List.of(NeedleSet.ofBytes(needles))
            : needles.stream().<TextSearcher>map(Needle::of).toList();
    compare(
        job,
        (long) bytes.length * searchers.size(),
        ROUNDS,
        LapRunner.warming(() -> sum(searchers, this::fed)),
        LapRunner.warming(() -> sum(searchers, this::unbroken)));
  }

  private long fed(TextSearcher searcher) {
    PlaceSum places = new PlaceSum();
    Feed feed = searcher.feed(places);
    for (int from = 0; from < bytes.length; from += CHUNK) {
      feed.accept(bytes, from, Math.min(bytes.length, from + CHUNK));
    }
    feed.finish();
    return places.sum;
  }

  private long unbroken(TextSearcher searcher) {
    PlaceSum places = new PlaceSum();
    searcher.search(bytes, places);
    return places.sum;
  }

  private void replace(TextCase job) {
    String text = english.substring(0, SHORT_TEXT);
    TextSearcher set = NeedleSet.of(words).wholeWords();
    Trie trie = Trie.builder().onlyWholeWords().ignoreOverlaps().addKeywords(words).build();
    compare(
        job,
        text.length(),
        ROUNDS,
        rewriting(() -> set.replaceIn(text, match -> "***")),
        rewriting(() -> replaceByTrie(trie, text)));
  }

  /** Quicker than the trie's {@code tokenize}, which makes a string of every fragment. */
  private static String replaceByTrie(Trie trie, String text) {
    StringBuilder result = new StringBuilder(text.length());
    int from = 0;
    for (Emit match : trie.parseText(text)) {
      result.append(text, from, match.getStart()).append("***");
      from = match.getEnd() + 1;
    }
    return result.append(text, from, text.length()).toString();
  }

  /** Answers with the result's hash, which is worked out after the clock has stopped. */
  private static LapRunner rewriting(Supplier<String> pass) {
    String[] result = {""};
    LapRunner runner =
        LapRunner.warming(
            () -> {
              result[0] = pass.get();
              return result[0].length();
            });
    return round -> {
      Lap lap = runner.run(round);
      return new Lap(result[0].hashCode(), lap.seconds(), lap.allocated());
    };
  }

  private void chinese(TextCase job) {
    String text = new String(Corpus.read("chinese.txt"), UTF_8);
    List<String> dictionary = new String(Corpus.read("chinese-words.txt"), UTF_8).lines().toList();
    NeedleSet set = NeedleSet.of(dictionary);
    AhoCorasickDoubleArrayTrie<String> trie = Tries.hankcsTrie(dictionary);
    LongSupplier ours =
        () -> {
          PlaceSum places = new PlaceSum();
          set.search(text, places);
          return places.sum;
        };
    LongSupplier theirs =
        () -> {
          PlaceSum places = new PlaceSum();
          trie.parseText(text, places);
          return places.sum;
        };
    compare(job, text.length(), ROUNDS, LapRunner.warming(ours), LapRunner.warming(theirs));
  }

  private static <T> long sum(List<T> searches, ToLongFunction<T> search) {
    return searches.stream().mapToLong(search).sum();
  }

  /** Adds up the starts and ends of matches. */
  private static final class PlaceSum
      implements MatchListener, AhoCorasickDoubleArrayTrie.IHit<String> {
    long sum;

    @Override
    public boolean onMatch(long start, long end, int needle) {
      sum += start + end;
      return true;
    }

    @Override
    public void hit(int begin, int end, String word) {
      sum += (long) begin + end;
    }
  }
}
