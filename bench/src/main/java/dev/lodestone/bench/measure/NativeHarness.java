package dev.lodestone.bench.measure;

import dev.lodestone.bench.results.Measurement;
import dev.lodestone.bench.work.Workload;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times the native peers, through src/main/c/harness.c. */
final class NativeHarness {
  private static final String PROGRAM = "bench/target/harness";
  private static final int MILLIS = 25;
  private static final int ITERATIONS = 4;

  private NativeHarness() {}

  static void time(SectionLog log, String job, Workload work) throws IOException {
    log.software.addAll(Programs.output(PROGRAM).lines().toList());
    Path patterns = write(work.patterns(), log.scratch.resolve("patterns"));
    Path haystacks = write(work.haystacks(), log.scratch.resolve("haystacks"));
    int size = work.haystacks().get(0).length;
    String printed =
        Programs.output(
            PROGRAM,
            patterns.toString(),
            Integer.toString(work.patterns().get(0).length),
            haystacks.toString(),
            Integer.toString(size),
            Integer.toString(MILLIS),
            Integer.toString(size > Workload.SIZE ? 2 : ITERATIONS));
    Files.delete(haystacks);
    for (String line : printed.lines().toList()) {
      String[] fields = line.split(" ", -1);
      String answer = fields[0].equals("read") ? "" : fields[1];
      log.add(
          new Measurement(
              job, fields[0], answer, Double.parseDouble(fields[2]), work.bytes(), 0, 0, ""));
    }
  }

  private static Path write(List<byte[]> pieces, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      for (byte[] piece : pieces) {
        // In parts, as the stream copies each write whole into native memory.
        for (int at = 0; at < piece.length; at += Workload.SIZE) {
          out.write(piece, at, Math.min(Workload.SIZE, piece.length - at));
        }
      }
    }
    return file;
  }
}
