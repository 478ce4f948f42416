package dev.lodestone.engine.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Comparator.comparingInt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ApproximateSearcherTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 150);

  private record Found(int start, int end, int needle, int errors) {}

  private final Random random = new Random(14);

  private static ClassNeedles plain(List<String> needles) {
    byte[][] members = new byte[256][];
    Arrays.setAll(members, value -> new byte[] {(byte) value});
    int[] starts = new int[needles.size() + 1];
    for (int i = 0; i < needles.size(); i++) {
      starts[i + 1] = starts[i] + needles.get(i).length();
    }
    return new ClassNeedles(members, String.join("", needles).toCharArray(), starts);
  }

  private static ApproximateSearcher searcher(List<String> needles, int limit, boolean indels) {
    return indels
        ? ApproximateSearcher.withEdits(plain(needles), limit)
        : ApproximateSearcher.withMismatches(plain(needles), limit);
  }

  private static List<Found> found(ApproximateSearcher searcher, String text, int from, int to) {
    List<Found> found = new ArrayList<>();
    searcher.searchInOrder(
        text.getBytes(ISO_8859_1), from, to, (a, b, c, d) -> found.add(new Found(a, b, c, d)));
    return found;
  }

  /** The last row of the table of edits, where each byte before the needle costs so much. */
  private static int[] lastRow(String needle, String text, int skipping) {
    int[] row = IntStream.rangeClosed(0, text.length()).map(j -> j * skipping).toArray();
    for (int i = 0; i < needle.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int paired = diagonal + (needle.charAt(i) == text.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(paired, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row;
  }

  private static List<Found> naive(List<String> needles, String text, int limit, boolean indels) {
    List<Found> found = new ArrayList<>();
    for (int n = 0; n < needles.size(); n++) {
      String needle = needles.get(n);
      int m = needle.length();
      for (int at = 0; !indels && at + m <= text.length(); at++) {
        int errors = 0;
        for (int i = 0; i < m && errors <= limit; i++) {
          errors += needle.charAt(i) == text.charAt(at + i) ? 0 : 1;
        }
        if (errors <= limit) {
          found.add(new Found(at, at + m, n, errors));
        }
      }
      int[] costs = indels ? lastRow(needle, text, 0) : new int[0];
      for (int end = 0; end < costs.length; end++) {
        if (costs[end] <= limit && !isOutdone(costs, end)) {
          found.add(new Found(end - length(needle, text, end, costs[end]), end, n, costs[end]));
        }
      }
    }
    found.sort(comparingInt(Found::start));
    return found;
  }

  private static boolean isOutdone(int[] costs, int end) {
    int cost = costs[end];
    return IntStream.range(Math.max(0, end - 2 * cost), Math.min(costs.length, end + 2 * cost + 1))
        .anyMatch(other -> costs[other] < cost || (costs[other] == cost && other > end));
  }

  private static int length(String needle, String text, int end, int cost) {
    int m = needle.length();
    String before = text.substring(Math.max(0, end - m - cost), end);
    int[] costs = lastRow(reversed(needle), reversed(before), 1);
    return IntStream.range(0, costs.length)
        .filter(length -> costs[length] == cost)
        .boxed()
        .min(comparingInt(length -> 2 * Math.abs(length - m) + (length < m ? 1 : 0)))
        .orElseThrow();
  }

  private static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  private String draw(String letters, int length) {
    StringBuilder drawn = new StringBuilder();
    random.ints(length, 0, letters.length()).forEach(i -> drawn.append(letters.charAt(i)));
    return drawn.toString();
  }

  private String spoil(String needle, String letters, int errors, boolean indels) {
    StringBuilder site = new StringBuilder(needle);
    for (int i = 0; i < errors && !site.isEmpty(); i++) {
      int at = random.nextInt(site.length());
      switch (indels ? random.nextInt(3) : 0) {
        case 0 -> site.replace(at, at + 1, draw(letters, 1));
        case 1 -> site.insert(at, draw(letters, 1));
        default -> site.deleteCharAt(at);
      }
    }
    return site.toString();
  }

  @Test
  void findsWhatDynamicProgrammingFinds() {
    List<String> alphabets =
        List.of("ACGT", "ACGT", "AAAAAAAT", "01", "etaoin shrdlu\0\u00e5\u00ff");
    List<String> strategies = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      String letters = alphabets.get(round % alphabets.size());
      boolean indels = random.nextInt(3) > 0;
      int shortest = 1 + random.nextInt(random.nextInt(4) == 0 ? 300 : 40);
      int most = indels ? (shortest - 1) / 2 : shortest - 1;
      int limit = random.nextInt(1 + (random.nextInt(3) == 0 ? most : Math.min(most, 5)));
      List<String> needles = new ArrayList<>();
      for (int i = shortest < 40 && random.nextInt(3) == 0 ? 40 : 2; i > 0; i--) {
        needles.add(draw(letters, shortest + random.nextInt(1 + i % 2 * 20)));
      }
      StringBuilder planted = new StringBuilder();
      while (planted.length() < 1500) {
        String needle = needles.get(random.nextInt(needles.size()));
        planted.append(spoil(needle, letters, limit + 1 - random.nextInt(3), indels));
        planted.append(draw(letters, random.nextInt(random.nextBoolean() ? 3 : 100)));
      }
      String text = planted.toString();
      ApproximateSearcher searcher = searcher(needles, limit, indels);
      String about = "round " + round + ": " + searcher;
      List<Found> whole = found(searcher, text, 0, text.length());
      assertThat(whole).as(about).isEqualTo(naive(needles, text, limit, indels));
      checkContext(searcher, text, whole, about);
      strategies.add(searcher.toString());
    }
    assertThat(strategies)
        .contains("shift-add", "Myers's bit vectors")
        .anyMatch(it -> it.contains("up to 1 wrong, then Myers"))
        .anyMatch(it -> it.contains("up to 1 wrong, then shift-add"));
  }

  private void checkContext(
      ApproximateSearcher searcher, String text, List<Found> whole, String about) {
    for (int i = 0; i < 10; i++) {
      int first = random.nextInt(text.length());
      int last = first + random.nextInt(30);
      int from = Math.max(0, first - searcher.context());
      int to = Math.min(text.length(), last + searcher.maxLength() + searcher.context());
      assertThat(found(searcher, text, from, to).stream().filter(it -> within(it, first, last)))
          .as(about)
          .isEqualTo(whole.stream().filter(it -> within(it, first, last)).toList());
    }
  }

  private static boolean within(Found found, int first, int last) {
    return found.start() >= first && found.start() <= last;
  }

  /** Large sets get pieces with more errors and longer keys than small ones. */
  @Test
  void findsEachPlantedNeedleOfALargeSet() {
    for (int[] shape : new int[][] {{20_000, 20, 2, 1}, {5_000, 20, 4, 0}, {300, 30, 5, 1}}) {
      boolean indels = shape[3] == 1;
      List<String> needles =
          IntStream.range(0, shape[0]).mapToObj(i -> draw("ACGT", shape[1])).toList();
      List<String> sites =
          needles.stream().limit(2000).map(it -> spoil(it, "ACGT", shape[2], indels)).toList();
      String text = String.join("-".repeat(20), sites);
      List<Integer> found =
          found(searcher(needles, shape[2], indels), text, 0, text.length()).stream()
              .map(Found::needle)
              .filter(needle -> needle < sites.size())
              .distinct()
              .toList();
      assertThat(found).hasSameSizeAs(sites);
    }
  }

  @Test
  void reportsMoreMatchesThanItCanHoldInOrder() {
    List<String> needles = IntStream.range(0, 600).mapToObj(i -> "A".repeat(19) + "C").toList();
    byte[] text = "A".repeat(1500).getBytes(ISO_8859_1);
    long[] seen = {0};
    boolean inOrder =
        searcher(needles, 1, false)
            .search(text, (start, end, needle) -> start * needles.size() + needle == seen[0]++);
    assertThat(inOrder).isTrue();
    assertThat(seen[0]).isEqualTo(600L * (1500 - 19));
  }

  @Test
  void searchesRepeatsThatNearlyMatch() {
    List<String> needle = List.of("A".repeat(300) + "CC");
    String text = "A".repeat(50_000) + "C" + "A".repeat(50_000);
    assertThat(found(searcher(needle, 1, false), text, 0, text.length()))
        .containsExactly(new Found(49_699, 50_001, 0, 1), new Found(49_700, 50_002, 0, 1));
    assertThat(found(searcher(needle, 1, true), text, 0, text.length()))
        .containsExactly(new Found(49_700, 50_002, 0, 1));
  }

  @Test
  void stopsWhenTheListenerDoesAndAllowsASearchWithin() {
    ApproximateSearcher searcher = searcher(List.of("needle"), 1, true);
    byte[] text = "a nedle, a neeedle, a noodle".getBytes(ISO_8859_1);
    List<Long> counts = new ArrayList<>();
    assertThat(searcher.search(text, (a, b, c) -> counts.add(searcher.countIn(text)))).isTrue();
    assertThat(counts).containsExactly(2L, 2L);
    assertThat(searcher.search(text, (a, b, c) -> !counts.add(a))).isFalse();
    assertThat(counts).containsExactly(2L, 2L, 2L);
  }

  @Test
  void anEmptySetFindsNothingAndALimitMustFit() {
    assertThat(found(searcher(List.of(), 1, true), "text", 0, 4)).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> searcher(List.of("ACGTA", "ACGT"), 2, true))
        .withMessageContaining("below half");
    assertThatIllegalArgumentException().isThrownBy(() -> searcher(List.of("ACGT"), 4, false));
    assertThatIllegalArgumentException().isThrownBy(() -> searcher(List.of("ACGT"), -1, false));
  }
}
