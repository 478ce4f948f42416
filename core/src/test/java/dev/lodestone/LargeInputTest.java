package dev.lodestone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Inputs large enough to change the strategy. The limit only turns a hang into a failure. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LargeInputTest {
  @Test
  void offsetsPassTwoToThe31() throws IOException {
    long gap = (1L << 31) + 12_345;
    byte[] needle = Texts.bytes("x".repeat(500));
    InputStream zerosThenNeedle =
        new InputStream() {
          private long position;

          @Override
          public int read() {
            return position >= gap + needle.length ? -1 : position++ < gap ? 0 : 'x';
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            if (position + length > gap) {
              return super.read(into, offset, length);
            }
            position += length; // The caller's array holds only zeros so far.
            return length;
          }
        };
    assertThat(Needle.of(needle).indexIn(zerosThenNeedle)).isEqualTo(gap);
  }

  @Test
  void periodicNeedlesInPeriodicTextStayLinear() {
    // Verifying each window here would take 10^13 steps.
    String run = "a".repeat(2_000_000);
    String text = run.repeat(4);
    byte[] bytes = Texts.bytes(text);
    assertThat(Needle.of(run).countIn(bytes)).isEqualTo(6_000_001);
    assertThat(Needle.of(run).ignoringCase().countIn(text)).isEqualTo(6_000_001);
    assertThat(Needle.of(run + "b").countIn(bytes)).isZero();
    assertThat(Needle.of(run + "b" + run).indexIn(bytes)).isEqualTo(-1);
    assertThat(NeedleSet.of(List.of(run, run + "b")).countIn(bytes)).isEqualTo(6_000_001);
  }

  @Test
  void longNeedlesWithOverlappingClassesGetThroughARepeat() {
    // Verifying each window from its start would take 10^12 steps.
    List<ByteClass> needle = new ArrayList<>(Collections.nCopies(1_000_000, ByteClass.of("a")));
    needle.set(499_999, ByteClass.of("ag"));
    needle.set(500_000, ByteClass.of("c"));
    byte[] text = Texts.bytes("a".repeat(3_000_000) + "c" + "a".repeat(600_000));
    Match match = new Match(2_500_000, 3_500_000, 0);
    assertThat(Needle.ofClasses(needle).matchesIn(text)).containsExactly(match);
    assertThat(NeedleSet.ofClasses(List.of(needle, needle.subList(1, 900_000))).countIn(text))
        .isEqualTo(2);
  }

  @Test
  void staysRightWhileTheTextChangesCharacter() {
    Random random = new Random(40);
    byte[] text = new byte[1_200_000];
    for (int at = 0; at < text.length; at += 60_000) {
      byte[] part = Texts.text(random, Texts.pick(random, Texts.ALPHABETS), 60_000);
      System.arraycopy(part, 0, text, at, part.length);
    }
    for (int length : List.of(2, 5, 6, 9, 20, 40, 200)) {
      for (int round = 0; round < 2; round++) {
        byte[] needle = Texts.needle(random, "ab", text, length);
        List<Long> expected =
            Naive.matches(List.of(needle), text, 0, text.length).stream()
                .map(Match::start)
                .toList();
        Needle compiled = Needle.of(needle);
        List<Long> found = new ArrayList<>();
        compiled.search(text, (start, end, index) -> found.add(start));
        assertThat(found).isEqualTo(expected);
        assertThat(compiled.countIn(text)).isEqualTo(expected.size());
      }
    }
  }
}
