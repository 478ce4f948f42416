package dev.lodestone.bench.results;

import dev.lodestone.bench.work.JavaRunners;
import dev.lodestone.bench.work.Tries;

/** The jobs of people who search text, each with its peer and the least speed over that peer's. */
public enum TextCase {
  WHOLE_RARE("whole words: a rare word, `String`", Jobs.PLAIN, 1 / 1.2),
  WHOLE_COMMON("whole words: a common word, `String`", Jobs.PLAIN, 1 / 1.2),
  WHOLE_SET("whole words: 1,000 words, `String`", Jobs.PLAIN, 1 / 1.2),
  WHOLE_RARE_BYTES("whole words: a rare word, `byte[]`", Jobs.PLAIN, 1 / 1.2),
  WHOLE_COMMON_BYTES("whole words: a common word, `byte[]`", Jobs.PLAIN, 1 / 1.2),
  WHOLE_SET_BYTES("whole words: 1,000 words, `byte[]`", Jobs.PLAIN, 1 / 1.2),
  CASE_RUSSIAN("Unicode case: a word in Russian", JavaRunners.REGEX, 5),
  CASE_ENGLISH("Unicode case: a word in English", JavaRunners.REGEX, 5),
  CASE_RUSSIAN_SET("Unicode case: ten words in Russian", JavaRunners.REGEX, 5),
  CASE_ENGLISH_SET("Unicode case: ten words in English", JavaRunners.REGEX, 5),
  FEED_SHORT("a feed of 8 KB chunks: a needle of 8 bytes", Jobs.BYTES, 0.7),
  FEED_LONG("a feed of 8 KB chunks: a needle of 64 bytes", Jobs.BYTES, 0.7),
  FEED_SET("a feed of 8 KB chunks: 1,000 words", Jobs.BYTES, 0.7),
  REPLACE("replacing 1,000 words", Tries.AHOCORASICK, 3),
  CHINESE("150,000 Chinese words", Tries.HANKCS, 1);

  private final String label;
  private final String peer;
  private final double leastLead;

  TextCase(String label, String peer, double leastLead) {
    this.label = label;
    this.peer = peer;
    this.leastLead = leastLead;
  }

  public String job() {
    return "text " + name();
  }

  public String label() {
    return label;
  }

  public String peer() {
    return peer;
  }

  public TargetBound bound() {
    return TargetBound.atLeast(leastLead);
  }
}
