package dev.lodestone.seq.scan;

import dev.lodestone.seq.format.Format;
import dev.lodestone.seq.format.Formats;
import dev.lodestone.seq.format.Opening;
import dev.lodestone.seq.format.ParseState;
import dev.lodestone.seq.format.SplittableFormat;
import dev.lodestone.seq.io.FileRegion;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.scan.block.BlockScan;
import dev.lodestone.seq.scan.block.ByteBlock;
import dev.lodestone.seq.scan.block.Task;
import dev.lodestone.seq.scan.block.Turn;
import dev.lodestone.seq.scan.block.Turnstile;
import dev.lodestone.seq.search.CompiledSearch;
import dev.lodestone.seq.search.PreparedSearch;
import java.io.IOException;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * An input whose format and type are known, to be scanned once on many threads.
 *
 * <p>A thread parses its block from a guessed state. Then, in order, it checks the guess, parses
 * again if it was wrong, and links the block to the one before. It searches while others link.
 */
public final class SequenceFile {
  /**
   * Small enough to stay in cache, and large enough that the code which runs once a block costs the
   * compiler little. Half of it is a little slower on a genome, and twice is no faster.
   */
  public static final int BLOCK_SIZE = 1 << 20;

  /** How far past its nominal start a block looks for a line or a read to begin with. */
  private static final int CUT_RANGE = 4096;

  private final String name;
  private final Opening opening;
  private final Warnings warnings;
  private final CompiledSearch search;
  private final Optional<FileRegion> region;
  private final BlockScan blocks;
  private final Turnstile links = new Turnstile();

  /** Reads the start of the source, which the caller closes, and compiles the search for it. */
  public SequenceFile(
      Source source, PreparedSearch search, int threads, int blockSize, Warnings warnings)
      throws IOException {
    this(
        source,
        Formats.open(source.stream(), source.name(), warnings),
        search,
        threads,
        blockSize,
        warnings);
  }

  /** As the other constructor, for a source whose start has been read. */
  public SequenceFile(
      Source source,
      Opening opening,
      PreparedSearch search,
      int threads,
      int blockSize,
      Warnings warnings)
      throws IOException {
    this.name = source.name();
    this.opening = opening;
    this.warnings = warnings;
    this.search = search.compile(search.typeOf(opening), name);
    long length = opening.knownLength();
    if (source.region().isPresent()) {
      FileRegion whole = source.region().get();
      long start = whole.start() + opening.start();
      region = Optional.of(new FileRegion(whole.channel(), start, whole.end()));
      length = whole.end() - start;
    } else {
      region = Optional.empty();
    }
    BlockScan.Input input = new BlockScan.Input(source, region, opening.rest(), length);
    int step = Math.max(1, blockSize / opening.format().residuesPerByte());
    blocks = new BlockScan(input, step, Math.min(CUT_RANGE, step), threads);
  }

  public String name() {
    return name;
  }

  public Format format() {
    return opening.format();
  }

  public CompiledSearch search() {
    return search;
  }

  /** The bytes of the records, if they can be read again. */
  public Optional<FileRegion> region() {
    return region;
  }

  /** Tells any thread how much of the source's raw size has been read. */
  public LongSupplier progress() {
    return blocks.progress();
  }

  /**
   * Gives the hits of every block to a task.
   *
   * @return false if a task ended the run
   */
  public boolean scan(HitDetail detail, Task.Factory<HitBuffer> tasks)
      throws IOException, InterruptedException {
    SequenceScan scan = new SequenceScan(name, format(), opening.state(), search, detail);
    try {
      boolean whole =
          blocks.run(
              new Task.Factory<>() {
                @Override
                public Task newTask(ByteBlock bytes, Turn turn) {
                  SequenceScan.Worker worker = scan.new Worker(turn);
                  return new Linking(bytes, worker, tasks.newTask(worker.hits(), turn));
                }
              });
      if (whole) {
        scan.state().warn(name, warnings);
      }
      return whole;
    } finally {
      links.close();
    }
  }

  /** Parses and links a block, and then lets a task have its hits. */
  private final class Linking implements Task {
    private final ByteBlock block;
    private final SequenceScan.Worker worker;
    private final Task next;

    Linking(ByteBlock block, SequenceScan.Worker worker, Task next) {
      this.block = block;
      this.worker = worker;
      this.next = next;
    }

    @Override
    public boolean process() throws IOException {
      if (format() instanceof SplittableFormat format) {
        parseAhead(format);
      } else {
        worker.parseAhead(block.bytes(), 0, block.ownLength(), block.isLast(), null);
      }
      links.await(block.index());
      worker.link();
      links.leave(block.index());
      return next.process();
    }

    /** Neighbours look for a boundary in the bytes that they share, and so agree on a cut. */
    private void parseAhead(SplittableFormat format) {
      byte[] bytes = block.bytes();
      int from = block.index() == 0 ? 0 : format.boundary(bytes, 0, block.overlap());
      int to = block.isLast() ? -1 : format.boundary(bytes, block.ownLength(), bytes.length);
      ParseState guess = from >= 0 ? format.atBoundary() : format.inSequence();
      worker.parseAhead(
          bytes,
          Math.max(from, 0),
          to < 0 ? block.ownLength() : to,
          block.isLast(),
          block.index() == 0 ? null : guess);
    }

    @Override
    public void flush() throws IOException {
      next.flush();
    }
  }
}
