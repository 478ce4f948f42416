package dev.lodestone.bench.suites;

import static dev.lodestone.bench.work.JavaRunners.LODESTONE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lodestone.NeedleSet;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.rounds.Comparison;
import dev.lodestone.bench.rounds.LapRunner;
import dev.lodestone.bench.rounds.NativePeer;
import dev.lodestone.bench.work.DrawnSet;
import dev.lodestone.bench.work.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** Counts every match of a compiled set, beside Hyperscan. */
final class SetSuite {
  /** Up to this size a lap takes milliseconds, and vector code needs many of them to warm up. */
  private static final int SMALL_SET = 20;

  private SetSuite() {}

  static void addTo(Suite suite) throws IOException {
    for (DrawnSet kind : DrawnSet.values()) {
      List<Integer> sizes =
          kind.sizes().stream().filter(size -> suite.wants(Jobs.set(kind, size))).toList();
      if (!sizes.isEmpty()) {
        add(suite, kind, sizes);
      }
    }
  }

  private static void add(Suite suite, DrawnSet kind, List<Integer> sizes) throws IOException {
    byte[] text = kind.text().largeBytes(Jobs.MEDIUM_SIZE);
    List<String> drawn = kind.draw(Workload.latin1(text), Collections.max(sizes));
    Path textFile = Files.write(suite.scratch.resolve("text"), text);
    for (int size : sizes) {
      List<String> needles = drawn.subList(0, size);
      Path list = Files.write(suite.scratch.resolve("needles"), needles, ISO_8859_1);
      NativePeer hyperscan =
          new NativePeer(NativePeer.HYPERSCAN, textFile.toString(), list.toString());
      NeedleSet set =
          NeedleSet.ofBytes(needles.stream().map(needle -> needle.getBytes(ISO_8859_1)).toList());
      suite.add(
          new Comparison(Jobs.set(kind, size), text.length, 1)
              .with(LODESTONE, round -> LapRunner.once(() -> set.countIn(text)))
              .with(Jobs.HYPERSCAN, round -> hyperscan.search("")),
          size <= SMALL_SET ? 8 : 1,
          size <= SMALL_SET ? 21 : 7);
    }
    Files.delete(textFile);
  }
}
