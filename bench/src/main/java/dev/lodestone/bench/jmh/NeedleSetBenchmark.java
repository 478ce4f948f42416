package dev.lodestone.bench.jmh;

import dev.lodestone.NeedleSet;
import dev.lodestone.bench.work.JavaRunners;
import dev.lodestone.bench.work.TrieDictionary;
import dev.lodestone.bench.work.Tries;
import dev.lodestone.bench.work.Workload;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import org.openjdk.jmh.annotations.Param;

/** Counts every match of many patterns, beside the Aho-Corasick libraries. */
public class NeedleSetBenchmark extends PassBenchmark {
  @Param public TrieDictionary dictionary = TrieDictionary.GUIDES;

  @Param({JavaRunners.LODESTONE, Tries.HANKCS, Tries.AHOCORASICK})
  public String runner = "";

  @Override
  LongSupplier prepare() {
    byte[] haystack = dictionary.haystack();
    List<byte[]> patterns = dictionary.patterns(haystack);
    if (runner.equals(JavaRunners.LODESTONE)) {
      NeedleSet set = NeedleSet.ofBytes(patterns);
      return () -> set.countIn(haystack);
    }
    ToLongFunction<String> trie = Tries.counter(runner, patterns);
    String string = Workload.latin1(haystack);
    return () -> trie.applyAsLong(string);
  }
}
