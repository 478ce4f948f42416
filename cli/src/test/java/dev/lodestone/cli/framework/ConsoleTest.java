package dev.lodestone.cli.framework;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ConsoleTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final Console terminal =
      new Console(InputStream.nullInputStream(), screen, screen, true, true);

  @Test
  @Timeout(300)
  void theBarShowsOnATerminalOnlyAndIsErased() throws InterruptedException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Console redirected = new Console(InputStream.nullInputStream(), file, file);
    try (Progress unseen = redirected.progress("a.fa", 200, () -> 50);
        Progress seen = terminal.progress("a.fa", 200, () -> 50)) {
      while (screen.toString(UTF_8).split("%", -1).length < 3) {
        Thread.sleep(20);
      }
    }
    assertThat(screen.toString(UTF_8))
        .contains("a.fa [#####---------------] 25%")
        .endsWith("\033[K");
    assertThat(file.size()).isZero();
  }

  @Test
  void theBarNeverCutsIntoARow() throws IOException {
    StatusLine status = new StatusLine(screen);
    OutputStream out = status.sharingScreenWith(screen);
    status.show("bar");
    out.write("ro".getBytes(UTF_8));
    status.show("bar");
    out.write("w\n".getBytes(UTF_8));
    assertThat(screen.toString(UTF_8)).isEqualTo("\r\033[Kbar\r\033[Krow\n");
  }

  @Test
  void everyFailureIsOneLine() {
    Throwable wrapped = new CompletionException(new UncheckedIOException(new IOException("a; b")));
    assertThat(Failures.report(wrapped, terminal)).isEqualTo(1);
    assertThat(Failures.report(new OutOfMemoryError("Java heap space"), terminal)).isEqualTo(1);
    assertThat(Failures.report(new ArithmeticException("odd"), terminal)).isEqualTo(1);
    assertThat(screen.toString(UTF_8).lines())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("lodestone: a; b"),
            line -> assertThat(line).contains("out of memory", "LODESTONE_JAVA_OPTS=-Xmx"),
            line -> assertThat(line).contains("internal error", "odd"));
  }
}
