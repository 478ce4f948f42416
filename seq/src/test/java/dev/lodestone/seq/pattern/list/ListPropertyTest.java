package dev.lodestone.seq.pattern.list;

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
