package dev.lodestone.seq.format.twobit;

import static dev.lodestone.seq.format.FormatRun.records;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.format.FormatRun;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoBitFormatTest {
  /** The index ends at 30, where the first sequence begins: 12 bases, one run of each kind. */
  private static final String FILE = twoBit(List.of("ACGTNNacgtAC", "GGA"), LITTLE_ENDIAN, 0, null);

  /** Sequences are named s0, s1 and so on. With {@code disorder}, runs repeat and are shuffled. */
  private static String twoBit(
      List<String> sequences, ByteOrder order, int version, Random disorder) {
    ByteBuffer file = ByteBuffer.allocate(1 << 18).order(order);
    file.putInt(0x1A412743).putInt(version).putInt(sequences.size()).putInt(0);
    int entry = 3 + 4 * (version + 1);
    file.position(16 + entry * sequences.size());
    for (int i = 0; i < sequences.size(); i++) {
      file.put(16 + entry * i, ("\2s" + i).getBytes(ISO_8859_1));
      if (version == 0) {
        file.putInt(19 + entry * i, file.position());
      } else {
        file.putLong(19 + entry * i, file.position());
      }
      String bases = sequences.get(i);
      file.putInt(bases.length());
      putRuns(file, "[Nn]+", bases, disorder);
      putRuns(file, "[a-z]+", bases, disorder);
      file.putInt(0);
      String padded = bases.toUpperCase(Locale.ROOT).replace('N', 'T') + "TTT";
      for (int at = 0; at < bases.length(); at += 4) {
        int packed = 0;
        for (int j = 0; j < 4; j++) {
          packed = 4 * packed + "TCAG".indexOf(padded.charAt(at + j));
        }
        file.put((byte) packed);
      }
    }
    return new String(file.array(), 0, file.position(), ISO_8859_1);
  }

  private static void putRuns(ByteBuffer file, String regex, String bases, Random disorder) {
    List<MatchResult> runs =
        new ArrayList<>(Pattern.compile(regex).matcher(bases).results().toList());
    if (disorder != null) {
      runs.addAll(Pattern.compile(regex.replace("+", "{2}")).matcher(bases).results().toList());
      Collections.shuffle(runs, disorder);
    }
    file.putInt(runs.size());
    runs.forEach(run -> file.putInt(run.start()));
    runs.forEach(run -> file.putInt(run.end() - run.start()));
  }

  @Test
  void sequencesGiveTheRowsAndTheOutputOfTheirFasta() throws Exception {
    int hits = 0;
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(7919L * seed);
      List<String> sequences = new ArrayList<>();
      StringBuilder fasta = new StringBuilder();
      for (int number = 0; number < 5; number++) {
        StringBuilder bases = new StringBuilder();
        for (int run = random.nextInt(8); run > 0; run--) {
          String alphabet = List.of("ACGT", "acgt", "N", "n").get(random.nextInt(4));
          bases.append(FormatRun.letters(random, alphabet, random.nextInt(40)));
        }
        sequences.add(bases.toString());
        fasta.append(">s" + number + "\n" + bases.toString().replaceAll("(.{1,60})", "$1\n"));
      }
      ByteOrder order = random.nextBoolean() ? BIG_ENDIAN : LITTLE_ENDIAN;
      String file = twoBit(sequences, order, random.nextInt(2), seed % 3 == 0 ? random : null);
      String pattern = "pattern=" + FormatRun.letters(random, "ACGT", 3);
      FormatRun reading = new FormatRun(random, pattern, "circular=" + random.nextBoolean());
      List<String> rows = reading.rows(fasta.toString());
      hits += rows.size();
      assertThat(reading.rows(file)).as("seed " + seed).isEqualTo(rows);
      for (boolean invert : new boolean[] {false, true}) {
        assertThat(reading.filter(invert, file))
            .isEqualTo(reading.filter(invert, fasta.toString()));
      }
    }
    assertThat(hits).isGreaterThan(300);
  }

  @Test
  void aLongSequenceIsCopiedInStepsAndMayFollowFasta() throws Exception {
    String bases = FormatRun.letters(new Random(1), "ACGT", 300_001);
    String file = twoBit(List.of(bases), BIG_ENDIAN, 1, null);
    assertThat(new FormatRun(1 << 20, 1, "pattern=ACG").filter(false, ">a\nACG", file))
        .isEqualTo(">a\nACG\n>s0\n" + bases.replaceAll("(.{1,60})", "$1\n"));
  }

  @Test
  void onlyALineEndMayFollowTheLastSequence() throws Exception {
    assertThat(records(FILE + "\n")).containsExactly("s0 ACGTNNacgtAC", "s1 GGA");
    assertThatThrownBy(() -> records(FILE + FILE))
        .hasMessageStartingWith("in: record 2 ('s1'): more bytes follow");
  }

  @Test
  void noCutGoesUnnoticed() {
    for (int length = 4; length < FILE.length(); length++) {
      String cut = FILE.substring(0, length);
      assertThatThrownBy(() -> new FormatRun(5, 2, "pattern=ACG", "seq-type=dna").rows(cut))
          .hasMessageContaining("the file ends")
          .hasMessageContaining(length < 30 ? "index" : length < 65 ? "'s0'" : "'s1'");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4 | 2 | is of version 2",
        "8 | -1 | record 6: its offset lies within the 2bit index",
        "26 | 64 | record 2 ('s1'): the index does not put it",
        "30 | 16 | record 2 ('s1'): the index does not put it",
        "30 | -1 | record 1 ('s0'): the file ends within it",
        "34 | -1 | record 1 ('s0'): its runs of N and of lower case are past the limit",
        "34 | 50000000 | record 1 ('s0'): the file ends before",
        "42 | -1 | record 1 ('s0'): a run of N or of lower case goes past its end",
      })
  void damageIsAnErrorThatNamesTheRecord(int offset, int value, String message) {
    ByteBuffer file = ByteBuffer.wrap(FILE.getBytes(ISO_8859_1)).order(LITTLE_ENDIAN);
    String damaged = new String(file.putInt(offset, value).array(), ISO_8859_1);
    assertThatThrownBy(() -> new FormatRun(5, 2, "pattern=ACG", "seq-type=dna").rows(damaged))
        .hasMessageStartingWith("in: " + message);
  }
}
