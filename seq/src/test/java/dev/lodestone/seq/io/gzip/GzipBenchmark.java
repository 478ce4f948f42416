package dev.lodestone.seq.io.gzip;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;

/**
 * Times {@link GzipReader} against the JDK's {@code GZIPInputStream}, after checking that both give
 * the same text. An argument that ends in {@code .gz} is timed as it is. Any other is a sequence
 * file of at least 8 MB, from which files are made that are hard to slice.
 */
public final class GzipBenchmark {
  private static final int MB = 1 << 20;
  private static final int ROUNDS = 5;

  /** A made file repeats its members until it has this size, or takes the JDK long enough. */
  private static final int FILE_SIZE = 32 * MB;

  private static final int MAX_REPEATS = 8;

  /** As much as the command reads at a time. */
  private static final byte[] BUFFER = new byte[MB / 2];

  private GzipBenchmark() {}

  public static void main(String[] files) throws IOException {
    System.out.printf("%-44s %8s %8s %8s %6s%n", "file", "text MB", "JDK ms", "own ms", "ratio");
    for (String name : files) {
      if (name.endsWith(".gz")) {
        measure(Path.of(name).getFileName().toString(), Path.of(name));
      } else {
        measureHardFiles(Path.of(name));
      }
    }
  }

  private static void measureHardFiles(Path sequences) throws IOException {
    byte[] text;
    try (InputStream in = Files.newInputStream(sequences)) {
      text = in.readNBytes(8 * MB);
    }
    Path file = Files.createTempFile("lodestone-", ".gz");
    try {
      for (var kind : hardMembers(text).entrySet()) {
        byte[] members = kind.getValue().get();
        int repeats = members.length > MB / 4 ? MAX_REPEATS : FILE_SIZE / 4 / members.length;
        try (OutputStream out = Files.newOutputStream(file)) {
          for (long i = 0; i < repeats && i * members.length < FILE_SIZE; i++) {
            out.write(members);
          }
        }
        measure(kind.getKey(), file);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static Map<String, Supplier<byte[]>> hardMembers(byte[] text) {
    Map<String, Supplier<byte[]>> kinds = new LinkedHashMap<>();
    for (int size : new int[] {200, 200_000, 3_000_000, 8_000_000}) {
      byte[] part = Arrays.copyOf(text, size);
      String members = String.format("members of %,d bytes, ", size);
      kinds.put(members + "stored", () -> new GzipMember().level(0).add(part).finish());
      kinds.put(members + "one fixed block", () -> GzipMember.ofOneFixedBlock(part));
      kinds.put(members + "level 1", () -> new GzipMember().add(part).finish());
    }
    byte[] some = Arrays.copyOf(text, MB);
    for (int every : new int[] {10, 40, 70, 100, 300, 1000}) {
      kinds.put(
          "a flush every " + every + " bytes",
          () -> new GzipMember().addFlushed(some, every).finish());
    }
    for (int run : new int[] {10, 40}) {
      byte[] gap = new byte[run * MB];
      Arrays.fill(gap, (byte) 'N');
      kinds.put(
          "flushes before " + run + " MB of N",
          () -> new GzipMember().level(4).addFlushed(some, 1000).add(gap).finish());
    }
    kinds.put("stored blocks that hold gzip", () -> stored(new GzipMember().add(text).finish()));
    kinds.put("stored blocks of random bytes", () -> stored(noise()));
    kinds.put(
        "text, then stored blocks of random bytes",
        () ->
            new GzipMember()
                .add(Arrays.copyOf(text, 1000))
                .level(0)
                .add(noise())
                .add(noise())
                .finish());
    return kinds;
  }

  private static byte[] stored(byte[] content) {
    return new GzipMember().level(0).add(content).add(content).finish();
  }

  private static byte[] noise() {
    byte[] noise = new byte[4 * MB];
    new Random(1).nextBytes(noise);
    return noise;
  }

  private static void measure(String name, Path file) throws IOException {
    long size = checkSame(file);
    double[] jdk = new double[ROUNDS];
    double[] own = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      jdk[round] = millis(file, false);
      own[round] = millis(file, true);
    }
    System.out.printf(
        "%-44s %8d %8.1f %8.1f %6.2f%n",
        name, size / MB, median(jdk), median(own), median(own) / median(jdk));
  }

  private static InputStream open(Path file, boolean own) throws IOException {
    InputStream in = new FileInputStream(file.toFile());
    return own ? new GzipReader(in) : new GZIPInputStream(in, 1 << 16);
  }

  /** Returns the size of the text. */
  private static long checkSame(Path file) throws IOException {
    try (InputStream jdk = open(file, false);
        InputStream own = open(file, true)) {
      long size = 0;
      byte[] expected;
      do {
        expected = jdk.readNBytes(BUFFER.length);
        if (!Arrays.equals(expected, own.readNBytes(BUFFER.length))) {
          throw new AssertionError(file + ": the texts differ after byte " + size);
        }
        size += expected.length;
      } while (expected.length > 0);
      return size;
    }
  }

  private static double millis(Path file, boolean own) throws IOException {
    long start = System.nanoTime();
    try (InputStream in = open(file, own)) {
      int count;
      do {
        count = in.readNBytes(BUFFER, 0, BUFFER.length);
      } while (count > 0);
    }
    return (System.nanoTime() - start) / 1e6;
  }

  private static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }
}
