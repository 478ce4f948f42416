package dev.lodestone.bench.results;

import dev.lodestone.bench.work.Dictionary;
import dev.lodestone.bench.work.Hostile;
import dev.lodestone.bench.work.Text;
import dev.lodestone.bench.work.Workload;
import java.util.List;

/** The library's jobs: their axes, and the names under which they and their runners are kept. */
public final class Jobs {
  public static final List<Integer> LENGTHS = List.of(1, 2, 4, 8, 16, 32, 64, 256, 1024);
  public static final List<Integer> TARGET_LENGTHS = List.of(4, 8, 16, 32, 64, 256, 1024);
  public static final List<Integer> SHORT_LENGTHS = List.of(4, 16);
  public static final List<Integer> FEW_LENGTHS = List.of(4, 16, 256, 1024);

  /** The length where only one is measured. */
  public static final int USUAL_LENGTH = 16;

  public static final int AUTOMATON_LENGTH = 200;
  public static final List<Text> SIZED_TEXTS = List.of(Text.DNA, Text.ENGLISH);
  public static final List<Integer> SIZES = List.of(64, 4 << 10, Workload.SIZE, 1 << 30);

  /** The runners of InputBenchmark besides {@code byte[]}. */
  public static final List<String> INPUTS = List.of("string", "direct", "stream");

  public static final String BUSY = "lodestone in a busy JVM";
  public static final String MILLION = "compile a million";

  private Jobs() {}

  public static String count(Text text, int m) {
    return count(text, m, Workload.SIZE);
  }

  public static String count(Text text, int m, int size) {
    return "count " + text + " m=" + m + " size=" + size;
  }

  public static String first(Text text, int m) {
    return "first " + text + " m=" + m;
  }

  public static String wide(int m) {
    return "wide m=" + m;
  }

  public static String compile(int m) {
    return "compile m=" + m;
  }

  public static String hostile(Hostile input) {
    return "hostile " + input;
  }

  public static String set(Dictionary dictionary) {
    return "set " + dictionary;
  }
}
