package dev.lodestone.seq.io;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegionReaderTest {
  @Test
  void readsAnyPartOfAnyRegion(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    byte[] content = new byte[200_000];
    random.nextBytes(content);
    try (FileChannel channel = FileChannel.open(Files.write(folder.resolve("f"), content))) {
      for (int round = 0; round < 400; round++) {
        int scale = round % 2 == 0 ? 200 : content.length;
        int end = random.nextInt(scale + 1);
        int start = random.nextInt(end + 1) / 4;
        int offset = random.nextInt(end + 2);
        byte[] bytes = new byte[random.nextInt(scale)];
        int count = new RegionReader("f", new FileRegion(channel, start, end)).read(offset, bytes);
        int from = Math.min(end, start + offset);
        assertThat(Arrays.copyOf(bytes, count))
            .isEqualTo(Arrays.copyOfRange(content, from, Math.min(end, from + bytes.length)));
      }
    }
  }

  @Test
  void refusesAFileThatShrinks(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("f"), new byte[1000]);
    try (FileChannel channel = FileChannel.open(file, READ, WRITE)) {
      RegionReader reader = new RegionReader("f", new FileRegion(channel, 0, 1000));
      channel.truncate(999);
      assertThatThrownBy(() -> reader.read(0, new byte[1000]))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("shrank");
    }
  }
}
