package dev.lodestone;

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
  class AsClasses extends SearcherContract {
    @Override
    protected Searcher compile(byte[] needle) {
      List<ByteClass> classes = new ArrayList<>();
      for (byte value : needle) {
        classes.add(ByteClass.of(value));
      }
      return Needle.ofClasses(classes);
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
