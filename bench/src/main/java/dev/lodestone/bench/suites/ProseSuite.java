package dev.lodestone.bench.suites;

import static dev.lodestone.bench.work.JavaRunners.LODESTONE;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lodestone.Needle;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.rounds.Comparison;
import dev.lodestone.bench.rounds.LapRunner;
import dev.lodestone.bench.rounds.NativePeer;
import dev.lodestone.bench.work.CorpusText;
import dev.lodestone.bench.work.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;

/** Short needles in English, beside Rust's memchr. Both compile the needle anew in every lap. */
final class ProseSuite {
  private static final int WARM_UPS = 2;
  private static final int ROUNDS = 9;

  private ProseSuite() {}

  static void addTo(Suite suite) throws IOException {
    byte[] text = CorpusText.ENGLISH.largeBytes(Jobs.MEDIUM_SIZE);
    Path file = Files.write(suite.scratch.resolve("text"), text);
    NativePeer memchr = new NativePeer(NativePeer.MEMCHR, file.toString());
    Files.delete(file);
    for (int m : Jobs.PROSE_LENGTHS) {
      Random random = new Random(Workload.SEED + m);
      for (int number = 0; number < Jobs.PROSE_NEEDLES; number++) {
        int from = random.nextInt(text.length - m);
        // Ten draws can miss the densest needle of all, the dictionary's indentation.
        byte[] needle =
            number == 0
                ? " ".repeat(m).getBytes(US_ASCII)
                : Arrays.copyOfRange(text, from, from + m);
        String job = Jobs.prose(m, number);
        if (suite.wants(job)) {
          suite.add(
              new Comparison(job, text.length, 1)
                  .with(LODESTONE, round -> LapRunner.once(() -> Needle.of(needle).countIn(text)))
                  .with(Jobs.MEMCHR, round -> memchr.search(HexFormat.of().formatHex(needle))),
              WARM_UPS,
              ROUNDS);
        }
      }
    }
  }
}
