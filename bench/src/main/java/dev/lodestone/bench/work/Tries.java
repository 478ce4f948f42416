package dev.lodestone.bench.work;

import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.ahocorasick.trie.Emit;
import org.ahocorasick.trie.Trie;
import org.ahocorasick.trie.handler.EmitHandler;

/** The two Aho-Corasick libraries, through their callbacks, which collect nothing. */
public final class Tries {
  public static final String HANKCS = "hankcs";
  public static final String AHOCORASICK = "ahocorasick";

  private Tries() {}

  /** Builds the library's trie of distinct patterns, and returns what counts their matches. */
  public static ToLongFunction<String> counter(String library, List<byte[]> patterns) {
    List<String> words = patterns.stream().map(Workload::latin1).toList();
    return switch (library) {
      case HANKCS -> counter(hankcsTrie(words));
      case AHOCORASICK -> ahocorasick(words);
      default -> throw new IllegalArgumentException("no trie is called " + library);
    };
  }

  public static AhoCorasickDoubleArrayTrie<String> hankcsTrie(List<String> words) {
    Map<String, String> sorted = new TreeMap<>();
    words.forEach(word -> sorted.put(word, word));
    AhoCorasickDoubleArrayTrie<String> trie = new AhoCorasickDoubleArrayTrie<>();
    trie.build(sorted);
    return trie;
  }

  /** Returns what counts the trie's matches, for one thread. */
  public static ToLongFunction<String> counter(AhoCorasickDoubleArrayTrie<String> trie) {
    MatchCounter counter = new MatchCounter();
    return haystack -> {
      counter.count = 0;
      trie.parseText(haystack, counter);
      return counter.count;
    };
  }

  private static ToLongFunction<String> ahocorasick(List<String> words) {
    Trie trie = Trie.builder().addKeywords(words).build();
    return haystack -> {
      MatchCounter counter = new MatchCounter();
      trie.parseText(haystack, counter);
      return counter.count;
    };
  }

  private static final class MatchCounter
      implements AhoCorasickDoubleArrayTrie.IHit<String>, EmitHandler {
    long count;

    @Override
    public void hit(int begin, int end, String word) {
      count++;
    }

    @Override
    public boolean emit(Emit match) {
      count++;
      return true;
    }
  }
}
