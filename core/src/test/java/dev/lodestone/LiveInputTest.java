package dev.lodestone;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.lodestone.OptionMix.Case;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A match is reported as soon as no later byte can change it or put another before it. */
class LiveInputTest {
  @Test
  void aFeedHasReportedExactlyWhatEveryContinuationAgreesOn() {
    Random random = new Random(80);
    List<String> continuations = new ArrayList<>(List.of(""));
    for (int i = 0; continuations.get(i).length() < 4; i++) {
      for (String letter : List.of("a", "b", " ")) {
        continuations.add(continuations.get(i) + letter);
      }
    }
    for (int round = 0; round < 200; round++) {
      List<String> needles = new ArrayList<>();
      for (int i = random.nextInt(5); i >= 0; i--) {
        needles.add(letters(random, 1 + random.nextInt(4)));
      }
      OptionMix options = OptionMix.draw(random, needles, List.of(Case.SENSITIVE, Case.ASCII));
      String text = letters(random, 12);
      List<Match> heard = new ArrayList<>();
      Feed feed = options.forBytes().feed((s, e, needle) -> heard.add(new Match(s, e, needle)));
      for (int end = 1; end <= text.length(); end++) {
        feed.accept(Texts.bytes(text), end - 1, end);
        List<Match> certain = options.amongBytes(text, 0, end);
        for (String more : continuations) {
          String whole = text.substring(0, end) + more;
          List<Match> possible = options.amongBytes(whole, 0, whole.length());
          int differs = Arrays.mismatch(certain.toArray(), possible.toArray());
          certain = differs < 0 ? certain : certain.subList(0, differs);
        }
        assertThat(heard).as("%s after %d of '%s'", options, end, text).isEqualTo(certain);
      }
    }
  }

  private static String letters(Random random, int length) {
    StringBuilder letters = new StringBuilder();
    random.ints(length, 0, 5).forEach(i -> letters.append("aabb ".charAt(i)));
    return letters.toString();
  }

  @Test
  @Timeout(60)
  void answersFromAPipeThatStaysOpen() throws IOException {
    Pipe pipe = Pipe.open();
    try (Pipe.SinkChannel sink = pipe.sink();
        Pipe.SourceChannel source = pipe.source()) {
      sink.write(ByteBuffer.wrap(Texts.bytes("OK\r\n")));
      assertThat(Needle.of("OK\r\n").indexIn(source)).isZero();
    }
  }

  @Test
  void readsNoFurtherThanItMust() throws IOException {
    NeedleSet replies = NeedleSet.of("ERROR: too long\r\n", "OK\r\n", "> OK\r\n and more");
    assertThat(replies.indexIn(stalling("so OK\r\n"))).isEqualTo(3);
    assertThat(replies.leftmostLongest().matchesIn(stalling("OK\r\n")).findFirst())
        .contains(new Match(0, 4, 1));
    assertThat(replies.indexIn(new InputStreamReader(stalling("é OK\r\n"), ISO_8859_1)))
        .isEqualTo(2);
    assertThat(replies.occursIn(stalling("> OK\r\n"))).isTrue();
    assertThatIllegalStateException()
        .as("a longer needle may yet start earlier")
        .isThrownBy(() -> replies.indexIn(stalling("> OK\r\n")));
  }

  /** Returns a stream that fails where a live one would block. */
  private static InputStream stalling(String text) {
    return new SequenceInputStream(
        new ByteArrayInputStream(Texts.bytes(text)),
        new InputStream() {
          @Override
          public int read() {
            throw new IllegalStateException("blocked");
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            return read();
          }
        });
  }

  @Test
  void aFeedStopsWithItsListenerAndEndsOnce() {
    byte[] text = Texts.bytes("abab");
    List<Long> heard = new ArrayList<>();
    Feed feed = Needle.of("ab").feed((start, end, needle) -> !heard.add(start));
    assertThat(feed.accept(text, 0, 1)).isTrue();
    assertThat(feed.accept(text, 1, 4)).isFalse();
    assertThat(feed.accept(text, 0, 4)).isFalse();
    assertThat(feed.finish()).isFalse();
    assertThat(heard).containsExactly(0L);
    assertThatIllegalStateException().isThrownBy(feed::finish).withMessageContaining("finished");
  }

  @Test
  void aFeedDoesNotGoOnAfterItsListenerHasThrown() {
    byte[] text = Texts.bytes("abab");
    Feed feed =
        Needle.of("ab")
            .feed(
                (start, end, needle) -> {
                  throw new IllegalStateException("full");
                });
    assertThatIllegalStateException().isThrownBy(() -> feed.accept(text, 0, 4)).withMessage("full");
    assertThatIllegalStateException().isThrownBy(feed::finish).withMessageContaining("thrown");
  }
}
