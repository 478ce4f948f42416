package dev.lodestone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import dev.lodestone.OptionMix.Case;
import dev.lodestone.OptionMix.Rule;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** One literal among chars, on both sides of each length at which the JDK takes over. */
class JdkHandOverTest {
  @Test
  void agreesWithNaiveSearchOnStringsAndBuilders() {
    Random random = new Random(90);
    for (int round = 0; round < 250; round++) {
      String alphabet = Texts.pick(random, List.of("ab", "ACGT", "etaoin shr\351"));
      int size = 210 + random.nextInt(round % 10 == 0 ? 70_000 : 300);
      String text = new String(Texts.text(random, alphabet, size), StandardCharsets.ISO_8859_1);
      text = random.nextInt(3) == 0 ? text.replace('a', 'š') : text;
      int length = Texts.pick(random, List.of(1, 2, 5, 17, 64, 65, 200));
      int start = random.nextInt(size - length);
      Rule rule = Texts.pick(random, List.of(Rule.ALL, Rule.LONGEST));
      OptionMix options =
          new OptionMix(
              List.of(text.substring(start, start + length)), Case.SENSITIVE, 0, false, rule);
      TextSearcher needle = options.forChars();
      int from = random.nextBoolean() ? 0 : Math.max(0, start + 1 - random.nextInt(12));
      int to = Texts.pick(random, List.of(size, size - 3, start + length, start + length - 1));
      to = Math.max(from, to);
      List<Match> expected = options.amongChars(text, from, to);
      Inputs.checkChars(expected, needle, text, from, to);
      Inputs.checkChars(expected, needle, Texts.builder(text), from, to);

      int at = from;
      for (Match match : expected) {
        assertThat(needle.indexIn(text, at, to)).isEqualTo(match.start());
        at = (int) (rule == Rule.ALL ? match.start() + 1 : match.end());
      }
      assertThat(needle.indexIn(text, at, to)).isEqualTo(-1);
      int first = text.indexOf(options.needles().get(0));
      assertThat(needle.indexIn(text)).isEqualTo(first);
      assertThat(needle.indexIn(Texts.builder(text))).isEqualTo(first);
      assertThat(needle.indexIn(text, from))
          .isEqualTo(text.indexOf(options.needles().get(0), from));
    }
  }

  @Test
  void refusesRangesThatTheJdkWouldClamp() {
    Needle needle = Needle.of("ab");
    for (CharSequence text : List.of("abab", Texts.builder("abab"))) {
      for (int[] range : new int[][] {{-1, 4}, {3, 2}, {0, 5}, {5, 4}, {1, Integer.MIN_VALUE}}) {
        assertThatIndexOutOfBoundsException()
            .isThrownBy(() -> needle.indexIn(text, range[0], range[1]));
        assertThatIndexOutOfBoundsException()
            .isThrownBy(() -> needle.countIn(text, range[0], range[1]));
      }
    }
  }
}
