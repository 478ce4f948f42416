package dev.lodestone.bench.results;

import dev.lodestone.bench.work.CorpusText;
import dev.lodestone.bench.work.DrawnSet;
import dev.lodestone.bench.work.HostileInput;
import dev.lodestone.bench.work.StringCase;
import dev.lodestone.bench.work.TrieDictionary;
import dev.lodestone.bench.work.Workload;
import java.util.List;

/** The library's jobs: their axes, and the names under which they and their runners are kept. */
public final class Jobs {
  public static final List<Integer> TARGET_LENGTHS = List.of(4, 8, 16, 32, 64, 256, 1024);
  public static final List<Integer> SHORT_LENGTHS = List.of(4, 8, 16);
  public static final List<Integer> FEW_LENGTHS = List.of(4, 16, 256);

  /** The length where only one is measured. */
  public static final int USUAL_LENGTH = 16;

  public static final int AUTOMATON_LENGTH = 200;
  public static final List<CorpusText> SIZED_TEXTS = List.of(CorpusText.DNA, CorpusText.ENGLISH);
  public static final List<Integer> SIZES = List.of(64, 4 << 10, Workload.SIZE, 1 << 30);

  /** Four times a level 3 cache of 32 MiB. */
  public static final int LARGE_SIZE = 128 << 20;

  /** The text beside memchr and Hyperscan. */
  public static final int MEDIUM_SIZE = 32 << 20;

  public static final List<Integer> STRING_LENGTHS = List.of(10, 50, 200, 2000, 50_000, 2_000_000);
  public static final List<Integer> STRING_NEEDLES = List.of(2, 5, 15, 64);
  public static final List<Integer> PROSE_LENGTHS = List.of(4, 8, 16);
  public static final int PROSE_NEEDLES = 10;

  /** The size of the set that is compared with a loop of {@code contains}, and not with a trie. */
  public static final int KEYWORDS = 8;

  public static final List<Integer> LINE_SETS = List.of(KEYWORDS, 1000, 150_000);

  /** The index of the first match in a long text. */
  public static final int EARLY_MATCH = 100;

  public static final String MILLION = "compile a million";

  // Lodestone on each kind of input.
  public static final String BYTES = "bytes";
  public static final String STRING = "string";
  public static final String DIRECT = "direct";
  public static final String STREAM = "stream";
  public static final String CUT_OFF = "cut off";

  // Peers.
  public static final String PLAIN = "plain";
  public static final String MEMCHR = "memchr";
  public static final String HYPERSCAN = "hyperscan";
  public static final String CONTAINS = "contains";
  public static final String PEER = "peer";

  /** The texts in which fresh needles are timed. */
  public enum TextSize {
    /** {@link #LARGE_SIZE} bytes, which come from memory. */
    LARGE,
    /** A whole file of 4 to 9 MB, which stays in the level 3 cache. */
    CACHED
  }

  private Jobs() {}

  public static String fresh(CorpusText text, TextSize size, int m) {
    return "fresh " + size + " " + text + " m=" + m;
  }

  /** Returns the job that times the needles of a fresh job after they have been used. */
  public static String reused(String freshJob) {
    return freshJob + " reused";
  }

  public static String string(StringCase kind, int m, int length) {
    return "strings " + kind + " m=" + m + " n=" + length;
  }

  public static String prose(int m, int needle) {
    return "prose m=" + m + " needle=" + needle;
  }

  public static String set(DrawnSet kind, int size) {
    return "sets " + kind + " k=" + size;
  }

  public static String set(TrieDictionary dictionary) {
    return "set " + dictionary;
  }

  public static String firstInLines(int words) {
    return "lines first k=" + words;
  }

  public static String countInLines(int words) {
    return "lines count k=" + words;
  }

  public static String early(int words, String input) {
    return "lines early " + input + " k=" + words;
  }

  public static String input(CorpusText text, int m) {
    return "inputs " + text + " m=" + m;
  }

  public static String count(CorpusText text, int m) {
    return count(text, m, Workload.SIZE);
  }

  public static String count(CorpusText text, int m, int size) {
    return "count " + text + " m=" + m + " size=" + size;
  }

  public static String compile(int m) {
    return "compile m=" + m;
  }

  public static String hostile(HostileInput input) {
    return "hostile " + input;
  }
}
