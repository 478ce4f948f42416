package dev.lodestone.bench.work;

import dev.lodestone.ByteClass;
import dev.lodestone.Needle;
import dev.lodestone.NeedleSet;
import dev.lodestone.Searcher;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Uses every kernel and kind of input, so that the JIT's profiles are those of a busy program. */
public final class Exercise {
  private static final int SIZE = 32 * 1024;
  private static final int[] LENGTHS = {1, 2, 3, 4, 6, 12, 20, 40, 300};

  private final byte[] bytes;
  private final ByteBuffer direct;
  private final List<CharSequence> strings;
  private final List<Needle> needles = new ArrayList<>();
  private final List<Searcher> others = new ArrayList<>();

  private Exercise(byte[] bytes) {
    this.bytes = bytes;
    this.direct = ByteBuffer.allocateDirect(SIZE).put(bytes).flip();
    String string = Workload.latin1(bytes);
    this.strings = List.of(string, "Ж" + string, CharBuffer.wrap(string));
    for (int m : LENGTHS) {
      needles.add(Needle.of(Workload.latin1(Workload.cut(bytes, m, 1).get(0))));
    }
    Needle medium = Needle.of(Workload.cut(bytes, 16, 1).get(0));
    needles.addAll(List.of(medium.ignoringCase(), medium.nonOverlapping()));
    others.add(medium.withMismatches(2));
    others.add(Needle.ofClasses(Collections.nCopies(8, ByteClass.of("AGet"))));
    others.add(NeedleSet.ofBytes(Workload.cut(bytes, 5, 3)));
    others.add(NeedleSet.ofBytes(Workload.cut(bytes, 20, 100)).leftmostLongest());
  }

  /** Goes round for about this long, and returns a sum of the answers. */
  public static long everything(long millis) throws IOException {
    List<Exercise> exercises = new ArrayList<>();
    for (CorpusText text : CorpusText.TARGETED) {
      exercises.add(new Exercise(text.bytes(SIZE)));
    }
    // A run of one letter calls up the linear fallbacks.
    byte[] withRun = CorpusText.DNA.bytes(SIZE);
    Arrays.fill(withRun, 0, SIZE / 2, (byte) 'A');
    Exercise fallbacks = new Exercise(withRun);
    fallbacks.needles.add(Needle.of("A".repeat(20)));
    exercises.add(fallbacks);

    long sum = 0;
    for (long end = System.nanoTime() + millis * 1_000_000; System.nanoTime() < end; ) {
      for (Exercise exercise : exercises) {
        sum += exercise.round();
      }
    }
    return sum;
  }

  private long round() throws IOException {
    long sum = 0;
    for (Needle needle : needles) {
      sum += searchBytes(needle);
      for (CharSequence string : strings) {
        sum += needle.countIn(string) + needle.indexIn(string);
      }
    }
    for (Searcher searcher : others) {
      sum += searchBytes(searcher);
    }
    return sum;
  }

  private long searchBytes(Searcher searcher) throws IOException {
    return searcher.countIn(bytes)
        + searcher.countIn(bytes, 0, 64)
        + searcher.indexIn(bytes)
        + searcher.lastIndexIn(bytes)
        + searcher.matchesIn(bytes).limit(100).count()
        + searcher.countIn(direct)
        + searcher.countIn(ByteBuffer.wrap(bytes))
        + searcher.countIn(new ByteArrayInputStream(bytes));
  }
}
