package dev.lodestone.cli.framework;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class FailuresTest {
  private static String advice(String message) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err);
    Throwable wrapped = new IllegalStateException(new OutOfMemoryError(message));
    assertThat(Failures.report(wrapped, console)).isEqualTo(1);
    return err.toString(UTF_8);
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(
      strings = {
        "unable to create native thread: possibly out of memory or process/resource limits reached",
        "Cannot reserve 262336 bytes of direct buffer memory (allocated: 787008, limit: 1048576)",
        "Unable to allocate 262336 bytes"
      })
  void nativeMemoryCallsForFewerThreads(String message) {
    assertThat(advice(message)).contains("fewer threads").doesNotContain("-Xmx").hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Java heap space", "GC overhead limit exceeded"})
  void aFullHeapIsNamedWithItsSize(String message) {
    assertThat(advice(message)).containsPattern("a heap of \\d+ MB").hasLineCount(1);
  }
}
