package dev.lodestone.classic;

import java.util.List;

/**
 * An algorithm that uses Sunday's table. Each has its own loop, so that it can be read whole and
 * the JIT compiles it apart from the others.
 */
abstract class SundayKernel extends Kernel {
  final SymbolShift sunday;

  SundayKernel(byte[] pattern) {
    super(pattern);
    sunday = SymbolShift.sunday(pattern);
  }

  @Override
  List<Preprocessed> preprocessed() {
    return List.of(sunday);
  }
}
