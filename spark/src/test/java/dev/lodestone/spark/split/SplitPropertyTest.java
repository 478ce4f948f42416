package dev.lodestone.spark.split;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.spark.Command;
import dev.lodestone.spark.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Wherever a file is cut, its splits give the command's rows, or the command's error. */
class SplitPropertyTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 100);

  private Random random;
  private Samples samples;
  private Map<String, String> options;
  private int rows;
  private int cutsInRecords;
  private int cutsBetweenRecords;
  private int errors;

  @Test
  void fastaCutAtEveryByte() throws IOException {
    for (int seed = 0; seed < ROUNDS; seed++) {
      begin(seed);
      compare(seed, fasta(), true);
    }
    assertThat(List.of(rows, cutsInRecords, cutsBetweenRecords)).allMatch(n -> n > 20 * ROUNDS);
    assertThat(errors).isZero();
  }

  @Test
  void fastqCutAtEveryByte() throws IOException {
    for (int seed = 0; seed < ROUNDS; seed++) {
      begin(seed);
      compare(seed, fastq(), true);
    }
    assertThat(List.of(rows, cutsBetweenRecords)).allMatch(n -> n > 20 * ROUNDS);
  }

  @Test
  void bgzfAlsoWithOrdinaryGzipJoinedIn() throws IOException {
    for (int seed = 0; seed < ROUNDS; seed++) {
      begin(seed);
      compare(seed, compress(random.nextInt(3) == 0 ? fastq() : fasta()), false);
    }
    assertThat(List.of(rows, cutsInRecords, cutsBetweenRecords)).allMatch(n -> n > ROUNDS);
  }

  @Test
  void damagedFiles() throws IOException {
    for (int seed = 0; seed < 2 * ROUNDS; seed++) {
      begin(seed);
      // With a type given, no fault is found early, by the look at the first letters.
      options.put("seq-type", "dna");
      byte[] text = random.nextBoolean() ? fastq() : fasta();
      switch (random.nextInt(4)) {
        case 0 -> compare(seed, damage(compress(text)), false);
        case 1 -> compare(seed, compress(damage(text)), false);
        default -> compare(seed, damage(text), false);
      }
    }
    assertThat(errors).isGreaterThan(ROUNDS / 2);
  }

  private void begin(int seed) {
    random = new Random(31L * seed * seed + seed);
    samples = new Samples(random, List.of("AC", "AT", "AAACGTacN-", "ACGU").get(seed % 4));
    options = new TreeMap<>();
    int mismatches = random.nextInt(3) == 0 ? 1 + random.nextInt(2) : 0;
    String[] patterns = new String[1 + random.nextInt(3)];
    for (int i = 0; i < patterns.length; i++) {
      String letters = samples.pick("A", "AC", "AT", "ACTNW");
      patterns[i] = samples.letters(letters, 1 + 2 * mismatches + random.nextInt(6));
    }
    options.put("pattern", String.join(",", patterns));
    options.put("max-mismatch", Integer.toString(mismatches));
    for (String flag : List.of("circular", "non-greedy", "merge-palindromes")) {
      if (random.nextBoolean()) {
        options.put(flag, "true");
      }
    }
  }

  private byte[] fasta() {
    String eol = samples.pick("\n", "\n", "\r\n", "\r\n", "\r");
    String bare = "ACCAAACCAA".repeat(8) + eol;
    String above = samples.pick("", "", "", "\uFEFF", eol + "; note" + eol, bare);
    String text = samples.fasta(1 + random.nextInt(4), 200, eol, random.nextInt(3) == 0);
    return (above + (random.nextBoolean() ? text : text.stripTrailing())).getBytes(UTF_8);
  }

  /** Reads of four lines, then perhaps wrapped ones. */
  private byte[] fastq() {
    String eol = samples.pick("\n", "\r\n");
    String text = samples.fastq(random.nextInt(16), 30, 100, eol);
    if (text.isEmpty() || random.nextInt(3) == 0) {
      text += samples.fastq(3, 30, 2 + random.nextInt(9), eol) + samples.fastq(6, 30, 100, eol);
    }
    return (text + samples.pick("", eol)).getBytes(UTF_8);
  }

  private byte[] compress(byte[] text) throws IOException {
    int maxBlock = 4 + random.nextInt(60);
    if (random.nextInt(4) > 0) {
      return samples.bgzf(text, maxBlock);
    }
    int first = random.nextInt(text.length + 1);
    int second = first + random.nextInt(text.length - first + 1);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(samples.bgzf(Arrays.copyOfRange(text, 0, first), maxBlock));
    file.write(Samples.gzip(Arrays.copyOfRange(text, first, second)));
    file.write(samples.bgzf(Arrays.copyOfRange(text, second, text.length), maxBlock));
    return file.toByteArray();
  }

  /** Cuts the file short, changes a byte, or drops a few. */
  private byte[] damage(byte[] file) {
    int at = random.nextInt(file.length);
    int kind = random.nextInt(3);
    if (kind == 0) {
      return Arrays.copyOf(file, at);
    }
    if (kind == 1) {
      file[at] = (byte) samples.letters(">@+\n ?%", 1).charAt(0);
      return file;
    }
    int lost = Math.min(1 + random.nextInt(20), file.length - at);
    System.arraycopy(file, at + lost, file, at, file.length - at - lost);
    return Arrays.copyOf(file, file.length - lost);
  }

  private void compare(int seed, byte[] file, boolean singleCuts) throws IOException {
    Command command = Command.locate(options, file);
    rows += command.rows().size();
    errors += command.error().isEmpty() ? 0 : 1;
    int blockSize = 1 + random.nextInt(random.nextBoolean() ? 12 : 150);
    String context = "seed " + seed + ", " + options + ", blocks of " + blockSize;
    Splitting splitting;
    try {
      splitting = new Splitting(file, options, blockSize);
    } catch (InputException e) {
      assertThat(asPrinted(e)).as(context).isEqualTo(command.error());
      return;
    }
    for (int step : new int[] {1, 7, 29, 64, 150, 10_000}) {
      check(splitting, splitting.every(step), command, context + ", every " + step);
    }
    for (int at = 1; singleCuts && at < file.length; at++) {
      check(splitting, splitting.at(at), command, context + ", cut at " + at);
    }
  }

  private void check(Splitting splitting, List<Split> splits, Command command, String context)
      throws IOException {
    for (Split split : splits.subList(1, splits.size())) {
      if (split.from.recordStart() == null) {
        cutsBetweenRecords++;
      } else {
        cutsInRecords++;
      }
    }
    List<String> found;
    try {
      found = splitting.rows(splits);
    } catch (InputException e) {
      assertThat(asPrinted(e)).as(context).isEqualTo(command.error());
      return;
    }
    assertThat(command.error()).as(context).isEmpty();
    // A chain of overlapping hits is reported whole, so a split's rows can pass the next one's.
    boolean ordered = !options.containsKey("non-greedy");
    assertThat(ordered ? found : sorted(found))
        .as(context)
        .isEqualTo(ordered ? command.rows() : sorted(command.rows()));
  }

  /** The message as the command prints it, which escapes what it quotes of a binary file. */
  private static String asPrinted(InputException error) {
    StringBuilder line = new StringBuilder();
    for (char c : error.getMessage().replace("\n", "\\n").replace("\t", "\\t").toCharArray()) {
      line.append(Character.isISOControl(c) ? "\\x%02X".formatted((int) c) : String.valueOf(c));
    }
    return line.toString();
  }

  private static List<String> sorted(List<String> rows) {
    return rows.stream().sorted().toList();
  }
}
