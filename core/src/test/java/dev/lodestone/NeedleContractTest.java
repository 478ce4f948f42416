package dev.lodestone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Nested;

/** The contract, for each way to reach the engine with one exact needle. */
class NeedleContractTest {
  @Nested
  class Plain extends SearcherContract {
    @Override
    protected Searcher compile(byte[] needle) {
      return Needle.of(needle);
    }
  }

  @Nested
  class WithTablesBuilt extends SearcherContract {
    @Override
    protected Searcher compile(byte[] needle) {
      return withTables(Needle.of(needle));
    }
  }

  /** Without this, a needle is sampled only once it has seen a lot of text. */
  private static Needle withTables(Needle needle) {
    assertThat(needle.strategy()).isNotEmpty();
    return needle;
  }

  @Nested
  class AsClasses extends SearcherContract {
    @Override
    protected Searcher compile(byte[] needle) {
      List<ByteClass> classes = new ArrayList<>();
      for (byte value : needle) {
        classes.add(ByteClass.of(value));
      }
      return withTables(Needle.ofClasses(classes));
    }
  }

  /** Among a few words a needle is found by Teddy where there are vectors, and else by hashing. */
  @Nested
  class AmongFewWords extends SearcherContract {
    @Override
    protected Searcher compile(byte[] needle) {
      return amongWords(needle, 9);
    }
  }

  /** So few that Teddy tests only every second position. */
  @Nested
  class AmongFiveWords extends SearcherContract {
    @Override
    protected Searcher compile(byte[] needle) {
      return amongWords(needle, 4);
    }
  }

  @Nested
  class AmongManyWords extends SearcherContract {
    @Override
    protected Searcher compile(byte[] needle) {
      return amongWords(needle, 300);
    }
  }

  /** Each word ends in a byte that the contract's texts never hold. */
  private static Searcher amongWords(byte[] needle, int words) {
    Random random = new Random(needle.length);
    List<byte[]> needles = new ArrayList<>(List.of(needle));
    for (int i = 0; i < words && needle.length > 0; i++) {
      byte[] word = Texts.text(random, "abcdeflmnopqrsACG", Math.min(12, needle.length));
      word[word.length - 1] = '~';
      needles.add(word);
    }
    return NeedleSet.ofBytes(needles);
  }

  @Nested
  class InASet extends SearcherContract {
    @Override
    protected Searcher compile(byte[] needle) {
      // Companions made of a byte that the contract's texts never hold.
      List<byte[]> needles = new ArrayList<>(List.of(needle));
      for (int i = 0; i < 40 && needle.length > 0; i++) {
        byte[] absent = needle.clone();
        absent[i % absent.length] = '~';
        needles.add(absent);
      }
      return NeedleSet.ofBytes(needles);
    }
  }
}
