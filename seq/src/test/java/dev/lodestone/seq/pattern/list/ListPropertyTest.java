package dev.lodestone.seq.pattern.list;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

/** Random patterns, written out in random layouts and notations, are read back as they were. */
class ListPropertyTest {
  private static final List<String> OLIGO_FORMS =
      List.of("%s", "%s", "5'-%s-3'", "/5Phos/%s", "FAM-%s-TAMRA", "%s-1", "[HEX]%s[BHQ1]");
  private static final List<String> PEPTIDE_FORMS =
      List.of("%s", "%s", "_%s_", "K.%s.R", "%s(ox)", "%s[+15.995]", "Ac-%s-NH2");
  private static final List<String> NAME_FORMS = List.of("p%s", "HLA-B%s", "lib_%s", "Mix %s left");

  private final Random random = new Random(1);

  @Test
  void aListIsReadAsItWasWritten() throws IOException {
    for (int trial = 0; trial < 1500; trial++) {
      boolean peptides = random.nextBoolean();
      String separator = pick(List.of("→", ",", ";", "|"));
      List<Integer> order = new ArrayList<>(List.of(0, 1));
      StringJoiner list = new StringJoiner(pick(List.of("¶", "\r¶", "¶¶")));
      if (random.nextBoolean()) {
        list.add("# made in March, by hand");
      }
      if (random.nextBoolean()) {
        order.addAll(List.of(2, 3));
        Collections.shuffle(order, random);
        String names = pick(List.of("Name", "ID", "oligo_name"));
        String patterns = pick(List.of("Sequence", "seq", peptides ? "Peptide" : "sgRNA"));
        list.add(row(List.of(names, patterns, "Gene", "Score"), order, separator));
      } else {
        Collections.shuffle(order, random);
      }
      String nameForm = pick(NAME_FORMS);
      StringJoiner expected = new StringJoiner(" ");
      for (int left = 1 + random.nextInt(5); left > 0; left--) {
        String name = nameForm.replace("%s", Integer.toString(left));
        String text =
            peptides ? "L" + letters("ACDEFGHIKLMNPQRSTVWY", 6) + "E" : letters("ACGT", 12);
        String typed = pick(peptides ? PEPTIDE_FORMS : OLIGO_FORMS).replace("%s", text);
        String gene = pick(List.of("GAPDH", "ACTN4", "GATA", "CAT", "NRAS"));
        list.add(row(List.of(name, typed, gene, "0.5"), order, separator));
        expected.add(name + "=" + text);
      }
      assertThat(ListReading.of(list.toString()))
          .as(list.toString())
          .isEqualTo(new ListReading(expected.toString(), List.of()));
    }
  }

  /** A blank after a row changes nothing, but keeps it from the short cut for plain rows. */
  @Test
  void rowsPastTheSampleAreReadAsAnyOther() {
    List<String> odd =
        List.of(
            "",
            "ND",
            "UNKNOWN",
            "SEQUENCE",
            "TARGETED",
            "WT",
            "KRAS",
            "G^AATTC",
            "gattaca",
            "GATTACAGGCTAMRA",
            "CTGACIATTGGIAGT",
            "\"GATTAC\"");
    for (int trial = 0; trial < 150; trial++) {
      String alphabet = pick(List.of("ACGT", "ACDEFGHIKLMNPQRSTVWY"));
      String separator = pick(List.of("\t", ","));
      List<Integer> order = new ArrayList<>(List.of(0, 1, 2).subList(0, 1 + random.nextInt(3)));
      Collections.shuffle(order, random);
      List<String> rows = new ArrayList<>();
      if (random.nextBoolean()) {
        rows.add(
            row(List.of(pick(List.of("SEQUENCE", "TARGETED")), "NAME", "GENE"), order, separator));
      }
      for (int i = 0; i < (trial % 30 == 0 ? 5000 : 530); i++) {
        String text = i == 520 ? pick(odd) : letters(alphabet, 7);
        String name = i == 510 ? pick(List.of("", "#1", "#x", "é", "a b", "f(1", "x;y")) : "g" + i;
        rows.add(row(List.of(text, name, "gene" + i / 4), order, separator));
      }
      String end = pick(List.of("\n", "\r\n", "\r"));
      assertThat(outcome(String.join(end, rows))).isEqualTo(outcome(String.join(" " + end, rows)));
    }
  }

  private static List<Object> outcome(String list) {
    List<String> warnings = new ArrayList<>();
    try {
      return List.of(
          ListReading.read(list.getBytes(UTF_8), ListOptions.DEFAULT, warnings), warnings);
    } catch (IOException refusal) {
      return List.of(refusal.getMessage());
    }
  }

  private static String row(List<String> cells, List<Integer> order, String separator) {
    return String.join(separator, order.stream().map(cells::get).toList());
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String letters(String alphabet, int least) {
    StringBuilder text = new StringBuilder();
    for (int left = least + random.nextInt(15); left > 0; left--) {
      text.append(alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return text.toString();
  }
}
