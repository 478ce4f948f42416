package dev.lodestone.classic;

import static dev.lodestone.classic.Samples.bytes;
import static dev.lodestone.classic.Samples.table;
import static dev.lodestone.classic.Samples.trace;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked examples of the papers. A trace is written as window:comparisons. */
class VectorsTest {
  private static final String DNA = "GCATCGCAGTCAGTATACAGTAC";
  private static final String HISTONE = "MARTKQTARKSTGGKAPRKQLATKAARKSAPSTGGVKKPHRYRPGTV";
  private static final String MANSI = "AMACCOAMBAMHAMABCOAMALCO";
  private static final String RADIO = "JULIETTHOTELTANGOFOXTROT";

  private static String windows(Trace trace) {
    return trace.steps().stream()
        .map(step -> step.window() + ":" + step.comparisons().size())
        .collect(joining(" "));
  }

  private static void assertTotals(Trace trace, long attempts, long comparisons) {
    assertThat(trace.counters().attempts()).as("attempts").isEqualTo(attempts);
    assertThat(trace.counters().comparisons()).as("comparisons").isEqualTo(comparisons);
  }

  @ParameterizedTest
  @CsvSource({
    "naive,16,28",
    "kmp,7,17",
    "boyer-moore,4,17",
    "horspool,6,19",
    "quick-search,5,18",
    "raita,6,17",
    "tvsbs,4,12",
    "fjs,7,15",
    "fqs,5,14",
    "shift-or,16,23"
  })
  void gcagtcag(String id, int attempts, int comparisons) {
    Trace trace = trace(id, "GCAGTCAG", DNA);
    assertTotals(trace, attempts, comparisons);
    assertThat(trace.matches()).containsExactly(5);
  }

  @Test
  void fjsWindows() {
    assertThat(windows(trace("fjs", "GCAGTCAG", DNA))).isEqualTo("0:1 1:2 2:1 5:8 12:1 13:1 15:1");
  }

  @Test
  void karpRabinAttemptsEveryWindow() {
    assertThat(trace("karp-rabin", "GCAGTCAG", DNA).counters().attempts()).isEqualTo(16);
  }

  @Test
  void ssabs() {
    Trace trace = trace("ssabs", "KAPRKQL", HISTONE);
    assertThat(table(trace, "Sunday"))
        .containsExactly("symbol A K L P Q R other", "shift 6 3 1 5 2 4 8");
    assertThat(windows(trace)).isEqualTo("0:1 6:1 14:7 20:1 23:1 28:1 36:1");
    assertTotals(trace, 7, 13);
    assertThat(trace.matches()).containsExactly(14);
    assertThat(trace.steps().get(6).shift()).isEqualTo(5);
    assertTotals(trace("ssabs", "yyyyy", "x".repeat(28)), 4, 4);
    assertTotals(trace("ssabs", "aaaaa", "a".repeat(26)), 22, 110);
  }

  @Test
  void fqs() {
    Trace trace = trace("fqs", "GCAGTCAG", DNA);
    assertThat(table(trace, "expected shift")).endsWith("ES 3 5 6 7 6 6 6 6");
    assertThat(table(trace, "next")).containsExactly("symbol A C G other", "shift 1 2 3 4");
    assertThat(table(trace, "Sunday")).containsExactly("symbol A C G T other", "shift 2 3 1 4 9");
    assertThat(windows(trace)).isEqualTo("0:1 4:1 5:9 9:2 12:1");
    assertThat(table(trace("fqs", "ACGTA", "ACGTA"), "expected shift")).endsWith("ES 3 5 6 6 6");
  }

  @ParameterizedTest
  @CsvSource({
    "ssabs,ABCDEF,5 0 4 3 2 1",
    "ssabs,AB,1 0",
    "ssabs,A,0",
    "raita,ABCDEF,5 0 3 1 2 3 4",
    "raita,AB,1 0",
    "raita,A,0",
    "fqs,ACGTA,2 4 3 2 1 0",
    "fqs,A,0 0",
    "bmhsp,ABCDE,0 4 1 3 2",
    "bmhst,ABCDEF,3 0 5 1 4 2",
    "bmhst,AB,1 0",
    "fjs,ABCD,3 0 1 2",
    "fmlc-rj,ABCDEF,1 2 4",
    "fmlc-rj,AB,''",
    "flc-rj,A,''"
  })
  void orderOfTests(String id, String pattern, String order) {
    Trace.Step step = trace(id, pattern, pattern).steps().get(0);
    assertThat(step.match()).isTrue();
    assertThat(step.comparisons().stream().map(test -> "" + test.position()).collect(joining(" ")))
        .isEqualTo(order);
  }

  @Test
  void twoBlockTableForCabab() {
    String printed =
        """
        state known A B C
        0 ....* 1,1,4 0,2,3 4,3,4
        1 ...X* 5,0,4 0,4,2 4,3,4
        2 ...*X 0,4,2 5,0,4 5,0,4
        3 X...* 1,1,4 0,5,3 4,3,4
        4 ..*XX 5,0,4 0,6,1 2,7,4
        5 X..*X 0,8,2 5,0,4 5,0,4
        6 .*XXX 0,9,0 5,0,4 5,0,4
        7 XXX.* 3,10,2 0,11,3 4,3,4
        8 X.*XX 5,0,4 0,12,1 2,7,4
        9 *XXXX 5,0,4 5,0,4 5,0,4!
        10 .X*.. 3,0,4 0,13,3 2,3,4
        11 XXX*X 5,0,4! 5,0,4 5,0,4
        12 X*XXX 5,0,4! 5,0,4 5,0,4
        13 .XX*. 0,14,4 4,0,4 3,3,4
        14 .XXX* 5,0,4 0,9,0 4,3,4
        """;
    assertThat(table(trace("2block", "CABAB", "ABC"), "automaton"))
        .isEqualTo(printed.lines().toList());
  }

  @Test
  void otherAutomataForCabab() {
    assertThat(table(trace("bm-automaton", "CABAB", "ABC"), "automaton"))
        .endsWith(
            "0 ....* 1,0,4 0,1,3 4,0,4",
            "1 ...*X 0,2,2 5,0,4 5,0,4",
            "2 ..*XX 5,0,4 0,3,1 2,0,4",
            "3 .*XXX 0,4,0 5,0,4 5,0,4",
            "4 *XXXX 5,0,4 5,0,4 5,0,4!");
    assertThat(
            Stream.of("bm-automaton", "2block", "cut", "smart", "scut")
                .map(id -> Algorithm.byId(id).footprint(bytes("CABAB"), 3).states()))
        .containsExactly(5, 15, 8, 10, 6);
  }

  /** Returns the shift and the drawing of the next state, for each of A, B and C. */
  private static List<String> transitions(String pattern, String state) {
    List<List<String>> rows = trace("2block", pattern, "ABC").tables().get(0).rows();
    List<String> row =
        rows.stream().filter(each -> each.get(1).equals(state)).findFirst().orElseThrow();
    return row.stream()
        .skip(2)
        .map(cell -> cell.split(",", -1))
        .map(cell -> cell[0] + " " + rows.get(Integer.parseInt(cell[1])).get(1))
        .toList();
  }

  @Test
  void twoBlockTransitionsFromTheProse() {
    assertThat(transitions("BCBCCABC", ".....*XX").get(1)).isEqualTo("6 XX.....*");
    assertThat(transitions("BCBCCABC", "XX.....*").get(1)).startsWith("5 ");
    assertThat(transitions("BCACCACC", "XXXXX..*").get(0)).isEqualTo("5 ..X*....");
    assertThat(transitions("BCACCACC", "..X*...."))
        .map(cell -> cell.charAt(0))
        .containsExactly('4', '3', '0');
    assertThat(transitions("BCACCACC", ".......*"))
        .map(cell -> cell.charAt(0))
        .containsExactly('2', '7', '0');
  }

  @ParameterizedTest
  @CsvSource({
    "bm-automaton,0:1 1:3 3:1 7:5 12:3 14:5,6,18",
    "2block,0:1 1:2 3:1 7:4 12:3 14:2,6,13",
    "cut,0:1 1:2 3:1 7:5 12:3 14:2,6,14",
    "smart,0:1 1:2 3:1 6:1 7:4 10:1 14:4,7,14",
    "scut,0:1 1:2 3:1 6:1 7:4 10:1 14:5,7,15"
  })
  void cabab(String id, String windows, int attempts, int comparisons) {
    Trace trace = trace(id, "CABAB", "ABCCABACABABCBCABAB");
    assertThat(windows(trace)).isEqualTo(windows);
    assertTotals(trace, attempts, comparisons);
    assertThat(trace.matches()).containsExactly(7, 14);
  }

  @ParameterizedTest
  @CsvSource({
    "fc-rj,0:3 2:1 6:2 9:2 12:5 14:1 18:3,7,17,19",
    "flc-rj,0:3 12:4 18:3,3,10,26",
    "fmlc-rj,12:3,1,3,29"
  })
  void amabco(String id, String windows, int attempts, int comparisons, int filterTests) {
    Trace trace = trace(id, "AMABCO", MANSI);
    assertThat(windows(trace)).isEqualTo(windows);
    assertTotals(trace, attempts, comparisons);
    assertThat(trace.counters().filterTests()).isEqualTo(filterTests);
    assertThat(trace.matches()).containsExactly(12);
  }

  @Test
  void amabcoInBothSpellingsOfTheText() {
    String respelt = "AMACCOAMBACHAMABCOAMALCO";
    assertTotals(trace("naive", "AMABCO", MANSI), 19, 36);
    assertTotals(trace("naive", "AMABCO", respelt), 19, 35);
    assertThat(windows(trace("fc-rj", "AMABCO", respelt)))
        .isEqualTo("0:3 2:1 6:2 9:1 12:5 14:1 18:3");
    assertTotals(trace("flc-rj", "AMABCO", respelt), 3, 10);
    assertTotals(trace("fmlc-rj", "AMABCO", respelt), 1, 3);
  }

  @Test
  void foxtrotTables() {
    Trace trace = trace("boyer-moore", "FOXTROT", RADIO);
    assertThat(table(trace, "bad character"))
        .containsExactly("symbol F O R T X other", "last index 0 5 4 6 2 -1");
    assertThat(table(trace, "good suffix")).endsWith("shift 1 3 7 7 7 7 7 7");
    assertThat(table(trace("boyer-moore", "ADD", ""), "good suffix").get(1)).startsWith("shift 2 ");
  }

  @ParameterizedTest
  @CsvSource({
    "boyer-moore,0:2 3:3 10:1 11:1 17:7,5,14",
    "horspool,0:2 3:3 6:2 9:1 16:1 17:7,6,16",
    "quick-search,0:2 8:1 16:1 17:7,4,11",
    "bmhs0,0:2 8:1 16:1 17:7,4,11",
    "bmhsp,0:1 8:1 16:1 17:7,4,10",
    "bmhst,0:1 8:1 16:1 17:7,4,10"
  })
  void foxtrot(String id, String windows, int attempts, int comparisons) {
    Trace trace = trace(id, "FOXTROT", RADIO);
    assertThat(windows(trace)).isEqualTo(windows);
    assertTotals(trace, attempts, comparisons);
    assertThat(trace.matches()).containsExactly(17);
  }

  @ParameterizedTest
  @CsvSource({
    "boyer-moore,2,10,65534",
    "bmhs0,2,10,65534",
    "quick-search,6,30,458710",
    "horspool,6,30,458710",
    "bmhsp,6,6,65530",
    "bmhst,6,12,131060"
  })
  void onlyTheFirstSymbolDiffers(String id, int attempts, int comparisons, long inLongText) {
    assertTotals(trace(id, "ABBBB", "B".repeat(10)), attempts, comparisons);
    assertThat(Algorithm.byId(id).count(bytes("ABBBBBB"), bytes("B".repeat(65_536))).comparisons())
        .isEqualTo(inLongText);
  }
}
