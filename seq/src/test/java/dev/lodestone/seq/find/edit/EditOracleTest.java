package dev.lodestone.seq.find.edit;

import static dev.lodestone.seq.find.edit.EditOracle.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.seq.find.edit.EditOracle.Site;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.report.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Random searches with planted sites, in tiny blocks and on several threads. */
class EditOracleTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 250);
  private static final Pattern OPERATION = Pattern.compile("([1-9]\\d*)([=XID])");

  private Random random = new Random(0);
  private EditOracle oracle = new EditOracle();
  private String letters = "";

  @Test
  void rowsAreThoseOfTheRulesAndMirrorAndReplay() throws Exception {
    int rows = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      random = new Random(seed * 7919L);
      drawSearch();
      List<String> records = new ArrayList<>();
      for (int i = random.nextInt(4); i >= 0; i--) {
        records.add(drawRecord());
      }
      Run run = run();
      String about = "seed " + seed + " " + run + " " + oracle.patterns + " " + records;
      List<String[]> found = rows(run, records);
      assertThat(found.stream().map(EditOracleTest::site).toList())
          .as(about)
          .isEqualTo(expected(records));
      found.forEach(row -> replay(row, about));
      if (!oracle.protein && !oracle.circular) {
        checkMirror(found, records, about);
      }
      rows += found.size();
    }
    assertThat(rows).isGreaterThan(10 * ROUNDS);
  }

  private void drawSearch() {
    oracle = new EditOracle();
    oracle.protein = random.nextInt(5) == 0;
    oracle.circular = random.nextInt(6) == 0;
    oracle.indels = random.nextInt(4) > 0;
    letters = oracle.protein ? "ACDEFGHIKLMNPQRSTVWY" : random.nextInt(6) == 0 ? "AAAC" : "ACGT";
    int shortest = random.nextInt(8) == 0 ? 60 + random.nextInt(80) : 3 + random.nextInt(28);
    int most = oracle.indels ? (shortest - 1) / 2 : shortest - 1;
    oracle.limit = 1 + random.nextInt(random.nextInt(5) == 0 ? most : Math.min(most, 4));
    int count = shortest < 40 && random.nextInt(4) == 0 ? 30 : 1 + random.nextInt(3);
    boolean ambiguous = random.nextInt(3) == 0;
    for (int i = 0; i < count; i++) {
      StringBuilder pattern = new StringBuilder(draw(shortest + random.nextInt(1 + i % 2 * 8)));
      for (int codes = ambiguous ? random.nextInt(5) : 0; codes > 0; codes--) {
        pattern.setCharAt(random.nextInt(pattern.length()), pick(oracle.protein ? "XBJ" : "NRYVW"));
      }
      oracle.patterns.add(pattern.toString());
    }
    List<List<String>> pams =
        oracle.protein
            ? List.of(List.of("K", "R"))
            : List.of(List.of("NGG"), List.of("NGG", "NRG"), List.of("TTTV"), List.of("A"));
    oracle.pam = random.nextInt(3) == 0 ? pams.get(random.nextInt(pams.size())) : List.of();
    oracle.pam5 = random.nextInt(6) == 0 ? pams.get(random.nextInt(pams.size())) : List.of();
    oracle.exactEnd = random.nextInt(5) == 0 ? 1 + random.nextInt(shortest) : 0;
    if (!oracle.indels && random.nextInt(6) == 0) {
      oracle.limit = 0;
    }
  }

  private char pick(String among) {
    return among.charAt(random.nextInt(among.length()));
  }

  private String draw(int length) {
    StringBuilder drawn = new StringBuilder();
    random.ints(length).forEach(ignored -> drawn.append(pick(letters)));
    return drawn.toString();
  }

  private String spell(List<String> alternatives) {
    StringBuilder spelled = new StringBuilder();
    if (!alternatives.isEmpty()) {
      for (char code : alternatives.get(random.nextInt(alternatives.size())).toCharArray()) {
        spelled.append(pick(oracle.meaning(code)));
      }
    }
    return spelled.toString();
  }

  private String drawRecord() {
    StringBuilder record = new StringBuilder();
    for (int sites = random.nextInt(7); sites > 0; sites--) {
      StringBuilder site = new StringBuilder(spell(oracle.patterns));
      for (int errors = random.nextInt(oracle.limit + 2); errors > 0 && !site.isEmpty(); errors--) {
        int at = random.nextInt(site.length());
        switch (oracle.indels ? random.nextInt(3) : 0) {
          case 0 -> site.setCharAt(at, pick(letters + (oracle.protein ? "X-" : "NR-")));
          case 1 -> site.insert(at + random.nextInt(2), pick(letters));
          default -> site.deleteCharAt(at);
        }
      }
      String whole = spell(oracle.pam5) + site + spell(oracle.pam);
      record.append(draw(random.nextBoolean() ? random.nextInt(3) : random.nextInt(120)));
      record.append(!oracle.protein && random.nextBoolean() ? reverseComplement(whole) : whole);
    }
    record.append(draw(random.nextInt(3)));
    for (int i = 0; i < record.length(); i += 1 + random.nextInt(20)) {
      record.setCharAt(i, Character.toLowerCase(record.charAt(i)));
    }
    int cut = random.nextInt(record.length() + 1);
    return oracle.circular ? record.substring(cut) + record.substring(0, cut) : record.toString();
  }

  private Run run() {
    Run run =
        new Run("cigar", "pattern=" + name(0), "seq-type=" + (oracle.protein ? "protein" : "dna"));
    run.set((oracle.indels ? "max-edits=" : "max-mismatch=") + oracle.limit);
    run.set("exact-end=" + oracle.exactEnd);
    if (!oracle.pam.isEmpty()) {
      run.set("pam=" + String.join(",", oracle.pam));
    }
    if (!oracle.pam5.isEmpty()) {
      run.set("pam-5=" + String.join(",", oracle.pam5));
    }
    if (oracle.circular) {
      run.set("circular");
    }
    List<NamedPattern> list = new ArrayList<>();
    for (int i = 1; i < oracle.patterns.size(); i++) {
      list.add(new NamedPattern(name(i), oracle.patterns.get(i), i));
    }
    run.list = list;
    return random.nextBoolean() ? run : run.blocks(1 + random.nextInt(90), 1 + random.nextInt(3));
  }

  /** The first pattern is given as an option, and the rest as a list, which keeps repeats. */
  private String name(int pattern) {
    return pattern == 0 ? oracle.patterns.get(0) : "p" + pattern;
  }

  private static List<String[]> rows(Run run, List<String> records) throws Exception {
    StringBuilder fasta = new StringBuilder();
    for (int i = 0; i < records.size(); i++) {
      fasta.append('>').append(i).append('\n').append(records.get(i)).append('\n');
    }
    return run.locate(fasta.toString()).lines().skip(1).map(row -> row.split("\t", -1)).toList();
  }

  private static String site(String[] row) {
    return String.join(" ", row[0], row[1], row[3], row[4], row[5], row[7]);
  }

  private List<String> expected(List<String> records) {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < records.size(); i++) {
      for (Site it : oracle.sites(records.get(i))) {
        String strand = it.minus() ? "-" : "+";
        rows.add(
            "%s %s %s %s %s %s"
                .formatted(i, name(it.pattern()), strand, it.start() + 1, it.end(), it.errors()));
      }
    }
    return rows;
  }

  /**
   * The alignment must turn the pattern and its PAMs into the matched text, with the row's cost.
   */
  private void replay(String[] row, String about) {
    String any = oracle.protein ? "X" : "N";
    String head = any.repeat(oracle.pam5.isEmpty() ? 0 : oracle.pam5.get(0).length());
    String tail = any.repeat(oracle.pam.isEmpty() ? 0 : oracle.pam.get(0).length());
    String query = head + row[2] + tail;
    StringBuilder steps = new StringBuilder();
    for (Matcher part = OPERATION.matcher(row[8]); part.find(); ) {
      steps.append(part.group(2).repeat(Integer.parseInt(part.group(1))));
    }
    StringBuilder replayed = new StringBuilder();
    int i = 0;
    int j = 0;
    for (char step : steps.toString().toCharArray()) {
      boolean paired = step == '=' || step == 'X';
      replayed.append(
          !paired ? step : oracle.accepts(query.charAt(i), row[6].charAt(j)) ? '=' : 'X');
      i += step == 'D' ? 0 : 1;
      j += step == 'I' ? 0 : 1;
    }
    String exactTail = "=".repeat(oracle.exactEnd + tail.length());
    boolean sound =
        replayed.compareTo(steps) == 0
            && i == query.length()
            && j == row[6].length()
            && steps.toString().replace("=", "").length() == Integer.parseInt(row[7])
            && steps.toString().startsWith("=".repeat(head.length()))
            && steps.toString().endsWith(exactTail);
    assertThat(sound).as(() -> String.join(" ", row) + " in " + about).isTrue();
  }

  private void checkMirror(List<String[]> found, List<String> records, String about)
      throws Exception {
    List<String> mirrored = new ArrayList<>();
    for (String[] row : rows(run(), records.stream().map(EditOracle::reverseComplement).toList())) {
      int past = records.get(Integer.parseInt(row[0])).length() + 1;
      String[] back = row.clone();
      back[3] = row[3].equals("+") ? "-" : "+";
      back[4] = "" + (past - Integer.parseInt(row[5]));
      back[5] = "" + (past - Integer.parseInt(row[4]));
      mirrored.add(String.join(" ", back));
    }
    assertThat(mirrored.stream().sorted().toList())
        .as(about)
        .isEqualTo(found.stream().map(row -> String.join(" ", row)).sorted().toList());
  }
}
