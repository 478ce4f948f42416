package dev.lodestone.classic;

import dev.lodestone.Searcher;
import dev.lodestone.SearcherContract;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Every algorithm passes the suite that the engine passes. */
@ParameterizedClass
@MethodSource("dev.lodestone.classic.Algorithm#all")
class ContractTest extends SearcherContract {
  private final Algorithm algorithm;

  ContractTest(Algorithm algorithm) {
    this.algorithm = algorithm;
  }

  @Override
  protected Searcher compile(byte[] needle) {
    return algorithm.compile(needle);
  }
}
