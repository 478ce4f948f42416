package dev.lodestone.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.ZstdCompressCtx;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.source.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Here, and not in seq, because Spark's own zstd-jni misses these cuts and seq's does not. */
class CutZstdTest {
  private static final byte[] SKIPPABLE_FRAME = HexFormat.of().parseHex("5a2a4d1803000000010203");

  @ParameterizedTest
  @CsvSource({"true,true", "true,false", "false,true", "false,false"})
  void refusesEveryCutInsideAFrame(boolean checksum, boolean contentSize) throws IOException {
    Samples samples = new Samples(new Random(1), "ACGT");
    // They give raw, compressed and run-length blocks, and content sizes of 1, 2 and 4 bytes.
    String[] parts = {">s\n", samples.letters("ACGT", 700), "", "N".repeat(300_000), "GATC\n"};
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    StringBuilder text = new StringBuilder();
    Map<Integer, String> textAtFrameEnd = new HashMap<>();
    try (ZstdCompressCtx zstd = new ZstdCompressCtx()) {
      zstd.setChecksum(checksum).setContentSize(contentSize);
      for (String part : parts) {
        joined.write(zstd.compress(part.getBytes(UTF_8)));
        textAtFrameEnd.put(joined.size(), text.append(part).toString());
        if (part.isEmpty()) {
          joined.write(SKIPPABLE_FRAME);
          textAtFrameEnd.put(joined.size(), text.toString());
        }
      }
    }

    for (int kept = 4; kept <= joined.size(); kept++) {
      byte[] file = Arrays.copyOf(joined.toByteArray(), kept);
      if (textAtFrameEnd.containsKey(kept)) {
        assertThat(read(file)).isEqualTo(textAtFrameEnd.get(kept));
      } else {
        assertThatThrownBy(() -> read(file), "%d bytes kept", kept)
            .isInstanceOf(InputException.class)
            .hasMessageStartingWith("a.zst: the zstd data is truncated;");
      }
    }
  }

  private static String read(byte[] file) throws IOException {
    try (Source source = Source.of("a.zst", new ByteArrayInputStream(file), 1, unused -> {})) {
      return new String(source.stream().readAllBytes(), UTF_8);
    }
  }
}
