package dev.lodestone.seq;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Gives each fuzz target the files in the directory of its name: its seeds and its findings. */
class FuzzSeedsTest {
  static List<Path> inputs() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/fuzz"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void theTargetHolds(Path input) throws ReflectiveOperationException {
    Method target =
        Class.forName("dev.lodestone.seq." + input.getParent().getFileName())
            .getMethod("fuzzerTestOneInput", byte[].class);
    assertThatCode(() -> target.invoke(null, (Object) Files.readAllBytes(input)))
        .doesNotThrowAnyException();
  }
}
