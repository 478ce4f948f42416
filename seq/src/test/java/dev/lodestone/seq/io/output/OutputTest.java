package dev.lodestone.seq.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.io.source.Source;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
  private static final byte[] ROWS = "a\tb\n".getBytes(UTF_8);

  @TempDir Path directory;

  private static void write(Path path, Path... inputs) throws IOException {
    try (Output out = Output.create(path, List.of(inputs))) {
      out.write(ROWS);
      out.commit();
    }
  }

  @Test
  void keepsTheOldFileUntilTheNewOneIsComplete() throws IOException {
    Path file = Files.writeString(directory.resolve("hits.tsv"), "old");
    try (Output out = Output.create(file, List.of())) {
      out.write(ROWS);
      out.flush();
      assertThat(file).hasContent("old");
    }
    assertThat(file).hasContent("old");
    assertThat(directory.toFile().list()).containsExactly("hits.tsv");
    write(file);
    assertThat(file).hasBinaryContent(ROWS);
    assertThat(directory.toFile().list()).containsExactly("hits.tsv");
  }

  @ParameterizedTest
  @CsvSource({"x.gz,31", "x.BGZ,31", "x.zst,40", "x.xz,-3", "x.bz2,66", "x.gz.tsv,97"})
  void compressesBySuffix(String name, byte firstByte) throws IOException {
    Path file = directory.resolve(name);
    write(file);
    assertThat(Files.readAllBytes(file)).startsWith(firstByte);
    try (Source source = Source.open(file, 1, warning -> assertThat(warning).isNull())) {
      assertThat(source.stream()).hasBinaryContent(ROWS);
    }
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void followsLinksAndKeepsPermissionsButSparesInputs() throws IOException {
    Path file = Files.writeString(directory.resolve("in.fa"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(directory.resolve("link"), file.getFileName());
    assertThatThrownBy(() -> write(link, file)).hasMessageContaining("is also an input");
    assertThat(file).hasContent("old");
    write(link);
    assertThat(link).isSymbolicLink();
    assertThat(file).hasBinaryContent(ROWS);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void reportsAFullDevice() {
    assertThatThrownBy(() -> write(Path.of("/dev/full")))
        .hasMessageStartingWith("/dev/full: cannot write: ");
  }

  @Test
  void reportsAMissingDirectory() {
    assertThatThrownBy(() -> write(directory.resolve("no/hits.tsv")))
        .hasMessageContaining("hits.tsv: cannot create: no such file or directory");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void knowsWhenItsReaderHasGone() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (Pipe.SinkChannel sink = pipe.sink()) {
      Output out = Output.of("pipe", Channels.newOutputStream(sink));
      out.write(ROWS);
      assertThatThrownBy(out::commit).isInstanceOf(ReaderGoneException.class);
    }
  }
}
