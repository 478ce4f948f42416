package dev.lodestone;

/** Blocks of a haystack made of bytes, all searched by the same searcher. */
abstract class ByteBlocks<X extends Exception> extends Blocks<X> {
  final Block block = new Block();

  /** How many bytes at the end of a block the next one repeats. */
  final int overlap;

  private final Searcher searcher;

  ByteBlocks(Searcher searcher) {
    super(searcher);
    this.searcher = searcher instanceof CompiledSearcher compiled ? compiled.engine() : searcher;
    this.overlap = Math.max(0, searcher.maxLength() - 1);
  }

  @Override
  final boolean searchBlock(MatchListener listener) {
    return block.search(searcher, listener);
  }

  @Override
  final long countBlock() {
    return block.count(searcher);
  }
}
