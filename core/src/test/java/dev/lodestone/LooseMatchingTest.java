package dev.lodestone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Case folding, byte classes and mismatches, alone and together. */
class LooseMatchingTest {
  private static final List<String> ALPHABETS =
      List.of("ACGT", "ACGTacgtUN", "aAbB@`[{\301\341", "ACDEFGHIKLMNPQRSTVWY");

  @Test
  void agreesWithNaiveSearchOnRandomMixes() {
    Random random = new Random(20);
    for (int round = 0; round < 400; round++) {
      String alphabet = Texts.pick(random, ALPHABETS);
      byte[] text = Texts.text(random, alphabet, random.nextInt(1500));
      int shortest = Texts.pick(random, List.of(1, 2, 4, 7, 12, 20, 45));
      int looseness = Texts.pick(random, List.of(0, 0, 1, 3, 10));
      List<List<ByteClass>> needles = new ArrayList<>();
      for (int i = Texts.pick(random, List.of(1, 1, 2, 7)); i > 0; i--) {
        byte[] bytes = Texts.needle(random, alphabet, text, shortest + random.nextInt(4));
        needles.add(loosen(random, bytes, alphabet, looseness));
      }
      boolean caseless = random.nextBoolean();
      int most = random.nextInt(8) == 0 ? shortest : Math.min(shortest, 4);
      int mismatches = random.nextBoolean() ? 0 : random.nextInt(most);

      NeedleSet set = NeedleSet.ofClasses(needles).withMismatches(mismatches);
      int from = random.nextInt(1 + text.length / 8);
      int to = text.length - random.nextInt(2) * random.nextInt(1 + text.length / 8);
      List<Match> expected =
          Naive.matches(
              needles.size(),
              needle -> needles.get(needle).size(),
              (needle, i, at) -> accepts(needles.get(needle).get(i), text[at], caseless),
              mismatches,
              from,
              to);
      set = caseless ? set.ignoringCase() : set;
      if (round % 2 == 0) {
        assertThat(set.strategy()).as("builds the tables").isNotEmpty();
      }
      Inputs.checkRange(expected, set, text, from, to);
    }
  }

  private static List<ByteClass> loosen(
      Random random, byte[] bytes, String alphabet, int looseness) {
    List<ByteClass> classes = new ArrayList<>();
    for (byte value : bytes) {
      ByteClass other = ByteClass.of((byte) alphabet.charAt(random.nextInt(alphabet.length())));
      List<ByteClass> looser =
          List.of(ByteClass.of(value).or(other), other.negate(), ByteClass.any());
      boolean loose = random.nextInt(12) < looseness;
      classes.add(loose ? Texts.pick(random, looser) : ByteClass.of(value));
    }
    return classes;
  }

  private static boolean accepts(ByteClass position, byte value, boolean caseless) {
    boolean letter = (value >= 'a' && value <= 'z') || (value >= 'A' && value <= 'Z');
    return position.contains(value)
        || (caseless && letter && position.contains((byte) (value ^ 0x20)));
  }

  @Test
  void findsEveryPlacingOfTwoMismatchesAndNoneOfThree() {
    byte[] guide = Texts.bytes("GTGCCAGCAGCCGCGGTAAT");
    Needle needle = Needle.of(guide).withMismatches(2);
    for (int first = 0; first < guide.length; first++) {
      for (int second = 0; second < first; second++) {
        byte[] text = new byte[first + guide.length + second];
        System.arraycopy(guide, 0, text, first, guide.length);
        text[first + first] = 'N';
        text[first + second] ^= 2;
        assertThat(needle.matchesIn(text)).containsExactly(new Match(first, first + 20L, 0));
        text[first + (first == 19 ? (second + 1) % 19 : 19)] = 'x';
        assertThat(needle.countIn(text)).isZero();
      }
    }
  }

  @Test
  void findsALongNeedleWithManyMismatches() {
    Random random = new Random(21);
    byte[] text = new byte[80_000];
    random.nextBytes(text);
    byte[] bytes = new byte[70_000];
    System.arraycopy(text, 4321, bytes, 0, bytes.length);
    for (int i = 0; i < 100; i++) {
      bytes[i * 699]++;
    }
    assertThat(Needle.of(bytes).withMismatches(100).indexIn(text)).isEqualTo(4321);
    assertThat(Needle.of(bytes).withMismatches(99).indexIn(text)).isEqualTo(-1);
  }

  @Test
  void takesMoreThan256DifferentClasses() {
    List<ByteClass> classes = new ArrayList<>();
    byte[] text = new byte[1000];
    for (int i = 0; i < 600; i++) {
      classes.add(ByteClass.range(i % 200, i % 200 + i / 200));
      text[300 + i] = (byte) (i % 200 + i / 200);
    }
    assertThat(Needle.ofClasses(classes).matchesIn(text)).containsExactly(new Match(300, 900, 0));
    text[899]++;
    assertThat(Needle.ofClasses(classes).countIn(text)).isZero();
  }

  @Test
  void refusesLimitsAndClassesThatMakeNoSense() {
    assertThatIllegalArgumentException().isThrownBy(() -> Needle.of("abc").withMismatches(3));
    assertThatIllegalArgumentException().isThrownBy(() -> Needle.of("abc").withMismatches(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> ByteClass.of("\u00e9"));
    assertThatIllegalArgumentException().isThrownBy(() -> ByteClass.range(2, 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Needle.ofClasses(List.of(ByteClass.any().negate())))
        .withMessageContaining("empty");
  }
}
