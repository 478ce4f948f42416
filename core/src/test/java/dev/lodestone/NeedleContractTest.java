package dev.lodestone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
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
