package dev.lodestone.seq.scan;

import dev.lodestone.seq.io.FileRegion;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.parse.Opening;
import dev.lodestone.seq.pattern.Matcher;
import dev.lodestone.seq.pattern.Query;
import java.io.IOException;
import java.util.Optional;

/** An input whose format and type are known, to be scanned once. */
public final class SequenceFile {
  /**
   * Small enough to stay in cache, and large enough that the code which runs once a block costs the
   * compiler little. Half of it is a little slower on a genome, and twice is no faster.
   */
  public static final int BLOCK_SIZE = 1 << 20;

  /** How far past its nominal start a block looks for a line or a read to begin with. */
  private static final int CUT_RANGE = 4096;

  private final Source source;
  private final Opening opening;
  private final Matcher matcher;
  private final Optional<FileRegion> region;
  private final BlockReader reader;
  private final int threads;

  /** Reads the start of the source, which the caller closes, and compiles the query for it. */
  public SequenceFile(Source source, Query query, int threads, int blockSize, Warnings warnings)
      throws IOException {
    this.source = source;
    opening = new Opening(source.stream(), source.name(), warnings);
    matcher = query.matcher(query.typeOf(opening), source.name());
    long length = opening.knownLength();
    if (source.region().isPresent()) {
      FileRegion whole = source.region().get();
      long start = whole.start() + opening.start();
      region = Optional.of(new FileRegion(whole.channel(), start, whole.end()));
      length = whole.end() - start;
    } else {
      region = Optional.empty();
    }
    int step = length < 0 ? blockSize : (int) Math.min(blockSize, length + 1);
    int overlap = Math.min(CUT_RANGE, step);
    reader =
        region.isPresent()
            ? new BlockReader.OfFile(source.name(), region.get(), step, overlap)
            : new BlockReader.OfStream(opening.rest(), step, overlap);
    long blocks = length < 0 ? Long.MAX_VALUE : length / step + 1;
    this.threads = (int) Math.min(Math.min(threads, Turnstile.MAX_THREADS), blocks);
  }

  public String name() {
    return source.name();
  }

  public Opening opening() {
    return opening;
  }

  public Matcher matcher() {
    return matcher;
  }

  /** The bytes of the records, if they can be read again. */
  public Optional<FileRegion> region() {
    return region;
  }

  /** How much of the source's raw size has been read. Any thread may ask. */
  public long progress() {
    return reader instanceof BlockReader.OfFile file ? file.position() : source.rawPosition();
  }

  /**
   * Gives every block to a task, with {@code flank} residues on either side of each hit.
   *
   * @return false if a task ended the run
   */
  public boolean scan(int flank, Task.Factory tasks) throws IOException, InterruptedException {
    return new Pipeline(this, reader, new Carry(name(), matcher, flank)).run(threads, tasks);
  }
}
