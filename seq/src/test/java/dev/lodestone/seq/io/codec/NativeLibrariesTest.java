package dev.lodestone.seq.io.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.seq.io.output.Output;
import dev.lodestone.seq.io.source.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Native libraries that are unpacked but do not load, as in a directory mounted noexec. Mounting
 * needs privileges, so a second JVM is told that it has another processor, which fails in the same
 * place.
 */
class NativeLibrariesTest {
  private static final byte[] TEXT = "GATTACA\n".repeat(400_000).getBytes(StandardCharsets.UTF_8);

  @Test
  @EnabledOnOs(OS.LINUX)
  void gzipStillWorksZstdNamesTheRemedyAndNothingIsLeft(@TempDir Path files, @TempDir Path temp)
      throws IOException, InterruptedException {
    write(files.resolve("in.zst"));
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dos.arch="
                    + (System.getProperty("os.arch").equals("amd64") ? "aarch64" : "amd64"),
                "-Djava.io.tmpdir=" + temp,
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName(),
                files.toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(child.waitFor()).as(said).isZero();
    assertThat(said).contains("gzip gave " + TEXT.length);
    for (String name : List.of("in.zst", "out.zst")) {
      assertThat(said.lines())
          .anyMatch(
              line ->
                  line.contains(name + ": the zstd library does not load from " + temp)
                      && line.contains("-Djava.io.tmpdir=DIR"));
    }
    assertThat(temp).isEmptyDirectory();
    assertThat(files.toFile().list()).containsExactlyInAnyOrder("in.zst", "out.gz");
  }

  /** The second JVM. */
  public static void main(String[] arguments) throws IOException {
    Path files = Path.of(arguments[0]);
    write(files.resolve("out.gz"));
    System.out.println("gzip gave " + read(files.resolve("out.gz")));
    try {
      read(files.resolve("in.zst"));
    } catch (IOException e) {
      System.out.println(e.getMessage());
    }
    try {
      write(files.resolve("out.zst"));
    } catch (IOException e) {
      System.out.println(e.getMessage());
    }
  }

  private static void write(Path file) throws IOException {
    try (Output out = Output.create(file, List.of())) {
      out.write(TEXT);
      out.commit();
    }
  }

  private static int read(Path file) throws IOException {
    try (Source source = Source.open(file, 2, unused -> {})) {
      return source.stream().readAllBytes().length;
    }
  }
}
