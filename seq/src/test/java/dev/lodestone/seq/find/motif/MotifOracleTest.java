package dev.lodestone.seq.find.motif;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.seq.find.motif.Trial.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Random motifs and options in tiny blocks, against trying every count of every element. */
class MotifOracleTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 400);

  /** Per element as typed, the capitals that it accepts in the records of a {@link Trial}. */
  private static final Map<String, String> IN_DNA =
      Map.of(
          "A",
          "A",
          "C",
          "C",
          "G",
          "G",
          "T",
          "TU",
          "N",
          "ACGTUNRY",
          "R",
          "AGR",
          "[AT]",
          "ATU",
          "{A}",
          "CGTUY");

  private static final Map<String, String> IN_PROTEIN =
      Map.of(
          "A", "A", "C", "C", "G", "G", "T", "T", "X", "ACGTUNR", "R", "R", "[AT]", "AT", "{A}",
          "CGTUNR");

  private record Part(String typed, int min, int max) {}

  private record Sketch(List<Part> parts, boolean atStart, boolean atEnd, boolean orEnd) {}

  private Trial trial;
  private List<Sketch> sketches;
  private int mismatches;
  private int exactEnd;
  private List<String> pams;
  private List<String> pams5;

  @Test
  void shortMotifsWithEveryOption() throws Exception {
    int rows = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      begin(seed);
      trial.addRecords(120);
      if (!trial.protein && trial.oneIn(4)) {
        pams = pam("pam");
        pams5 = pam("pam-5");
      }
      if (mismatches > 0 && trial.oneIn(3)) {
        exactEnd = 1 + trial.random.nextInt(2);
        trial.run.set("exact-end=" + exactEnd);
      }
      for (int left = 1 + trial.random.nextInt(3); left > 0; left--) {
        addMotif(new ArrayList<>(), 4);
      }
      rows += trial.check(this::naive);
    }
    assertThat(rows).isGreaterThan(20 * ROUNDS);
  }

  @Test
  void rangesThatSpanWords() throws Exception {
    int rows = 0;
    for (int seed = 0; seed < ROUNDS / 8; seed++) {
      begin(-1 - seed);
      trial.addRecords(trial.outermost ? 130 : 300);
      addMotif(new ArrayList<>(), 140);
      rows += trial.check(this::naive);
    }
    assertThat(rows).isGreaterThan(20 * ROUNDS);
  }

  @Test
  void listsThatTheEngineSeeds() throws Exception {
    int rows = 0;
    for (int seed = 0; seed < ROUNDS / 20; seed++) {
      begin(1_000_000 + seed);
      String source = trial.letters(trial.pick("ACGT", "AAAAAAAAAC"), 60);
      trial.records.add(source + trial.letters("ACGT", 20) + Trial.reverseComplement(source));
      trial.records.add(source.substring(9) + "N" + source.substring(3).replace("GA", "GC"));
      for (int left = 40; left > 0; left--) {
        List<Part> parts = new ArrayList<>();
        if (trial.oneIn(2)) {
          parts.add(part(3));
        }
        int from = trial.random.nextInt(40);
        for (int i = from; i < from + 19; i++) {
          parts.add(new Part(source.substring(i, i + 1), 1, 1));
        }
        addMotif(parts, 3);
      }
      trial.patterns.add(source.substring(10, 20));
      sketches.add(plain(source.substring(10, 20)));
      rows += trial.check(this::naive);
    }
    assertThat(rows).isGreaterThan(ROUNDS);
  }

  @Test
  void recordsLongerThanAPieceAndHitsDenserThanABatch() throws Exception {
    int rows = 0;
    for (int seed = 0; seed < 6; seed++) {
      begin(2_000_000 + seed);
      trial.keepAllHits();
      trial.run.blocks(1 << 20, 1);
      trial.records.add(trial.letters(trial.pick("ACGT", "AAAAAT"), 34_000));
      addMotif(new ArrayList<>(), 3);
      rows += trial.check(this::naive);
    }
    assertThat(rows).isGreaterThan(50_000);
  }

  private void begin(int seed) {
    trial = new Trial(seed);
    sketches = new ArrayList<>();
    mismatches = trial.oneIn(2) ? 0 : 1 + trial.random.nextInt(2);
    trial.run.set("max-mismatch=" + mismatches);
    exactEnd = 0;
    pams = List.of("");
    pams5 = List.of("");
  }

  private List<String> pam(String option) {
    String typed = trial.pick("", "NG", "AT,TA", "A,C");
    if (!typed.isEmpty()) {
      trial.run.set(option + "=" + typed);
    }
    return List.of(typed.split(",", -1));
  }

  private static Sketch plain(String letters) {
    List<Part> parts =
        letters.chars().mapToObj(c -> new Part(Character.toString(c), 1, 1)).toList();
    return new Sketch(parts, false, false, false);
  }

  private Part part(int widest) {
    String any = trial.protein ? "X" : "N";
    String typed = trial.pick("A", "A", "C", "G", "T", "T", "R", "[AT]", "{A}", any, any, any);
    if (trial.oneIn(2)) {
      return new Part(typed, 1, 1);
    }
    int min = trial.random.nextInt(trial.oneIn(3) ? widest : 3);
    return new Part(typed, min, Math.max(1, min + trial.random.nextInt(widest)));
  }

  private void addMotif(List<Part> parts, int widest) {
    do {
      parts.add(part(widest));
    } while (parts.stream().mapToInt(Part::min).sum() <= mismatches || !trial.oneIn(2));
    if (exactEnd > 0) {
      parts.add(new Part("[AT]", 2, 2 + trial.random.nextInt(2)));
    }
    boolean orEnd = !trial.circular && exactEnd == 0 && pams.get(0).isEmpty() && trial.oneIn(6);
    boolean atEnd = !trial.circular && !orEnd && trial.oneIn(6);
    boolean atStart = !trial.circular && trial.oneIn(6);
    List<String> typed = new ArrayList<>();
    for (Part part : parts) {
      // The first element always has a range's comma, so that the pattern is a motif.
      boolean bare = part.min == 1 && part.max == 1 && !typed.isEmpty();
      typed.add(part.typed + (bare ? "" : "(" + part.min + "," + part.max + ")"));
    }
    trial.patterns.add(
        (atStart ? trial.pick("<", "^") : "")
            + String.join(trial.pick("", "-"), typed)
            + (orEnd ? "[A>]" : atEnd ? trial.pick(">", "$") : ""));
    sketches.add(new Sketch(parts, atStart, atEnd, orEnd));
  }

  private List<Stretch> naive(String strand, int from, int to, int pattern, boolean minus) {
    Sketch sketch = sketches.get(pattern);
    int n = strand.length();
    String text = trial.circular ? strand + strand : strand;
    List<Stretch> found = new ArrayList<>();
    for (int start = from; start < (sketch.atStart ? Math.min(1, to) : to); start++) {
      int stop = trial.circular ? start + n : to;
      Map<Integer, Integer> ends = afterPam(Map.of(start, 0), pams5, text, stop);
      for (Part part : sketch.parts) {
        ends = after(ends, part, text, stop);
      }
      if (exactEnd > 0) {
        String last = sketch.parts.get(sketch.parts.size() - 1).typed;
        ends.keySet().removeIf(end -> errors(last, text, end - exactEnd, end) > 0);
      }
      if (sketch.orEnd) {
        Integer atEnd = ends.get(n);
        ends = after(ends, new Part("A", 1, 1), text, stop);
        if (atEnd != null) {
          ends.merge(n, atEnd, Math::min);
        }
      }
      for (Map.Entry<Integer, Integer> end : afterPam(ends, pams, text, stop).entrySet()) {
        if (!sketch.atEnd || end.getKey() == n) {
          found.add(new Stretch(start, end.getKey(), end.getValue()));
        }
      }
    }
    return found;
  }

  /** From the fewest mismatches of each end so far to those after one more element. */
  private Map<Integer, Integer> after(
      Map<Integer, Integer> ends, Part part, String text, int stop) {
    Map<Integer, Integer> next = new TreeMap<>();
    ends.forEach(
        (at, before) -> {
          int errors = before;
          for (int end = at; end <= Math.min(at + part.max, stop) && errors <= mismatches; end++) {
            if (end - at >= part.min) {
              next.merge(end, errors, Math::min);
            }
            errors += errors(part.typed, text, end, Math.min(end + 1, stop));
          }
        });
    return next;
  }

  private Map<Integer, Integer> afterPam(
      Map<Integer, Integer> ends, List<String> choices, String text, int stop) {
    Map<Integer, Integer> next = new TreeMap<>();
    for (String pam : choices) {
      ends.forEach(
          (at, errors) -> {
            boolean fits = at + pam.length() <= stop;
            for (int i = 0; fits && i < pam.length(); i++) {
              fits = errors(pam.substring(i, i + 1), text, at + i, at + i + 1) == 0;
            }
            if (fits) {
              next.put(at + pam.length(), errors);
            }
          });
    }
    return next;
  }

  private int errors(String typed, String text, int from, int to) {
    String accepted = (trial.protein ? IN_PROTEIN : IN_DNA).get(typed);
    int errors = 0;
    for (int i = from; i < to; i++) {
      char residue = trial.caseSensitive ? text.charAt(i) : Character.toUpperCase(text.charAt(i));
      errors += accepted.indexOf(residue) < 0 ? 1 : 0;
    }
    return errors;
  }
}
