package dev.lodestone.bench.work;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets of distinct patterns, each with its haystack. */
public enum TrieDictionary {
  GUIDES("1,000 DNA 20-mers"),
  WORDS("5,000 English words of six letters or more"),
  SHARED_PREFIX("hostile: 1,000 needles `a…a123` in `aaa…`");

  private final String label;

  TrieDictionary(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public byte[] haystack() {
    return switch (this) {
      case GUIDES -> CorpusText.DNA.bytes(Workload.SIZE);
      case WORDS -> CorpusText.ENGLISH.bytes(Workload.SIZE);
      case SHARED_PREFIX -> "a".repeat(Workload.SIZE).getBytes(ISO_8859_1);
    };
  }

  /** Returns the patterns. Guides and words are drawn from the haystack, so each one occurs. */
  public List<byte[]> patterns(byte[] haystack) {
    Stream<String> patterns =
        switch (this) {
          case GUIDES ->
              Workload.cut(haystack, 20, 2000).stream()
                  .map(Workload::latin1)
                  .distinct()
                  .limit(1000);
          case WORDS -> DrawnSet.vocabulary(Workload.latin1(haystack), 6).stream().limit(5000);
          case SHARED_PREFIX -> IntStream.range(1000, 2000).mapToObj(i -> "a".repeat(20) + i);
        };
    return patterns.map(pattern -> pattern.getBytes(ISO_8859_1)).toList();
  }
}
