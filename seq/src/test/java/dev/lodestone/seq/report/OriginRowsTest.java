package dev.lodestone.seq.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** In BED and GTF, a hit across the origin is two rows that both lie within the sequence. */
class OriginRowsTest {
  @Test
  void bedAndGtfHaveThePartsOfTheTablesHits() throws Exception {
    Random random = new Random(3);
    int split = 0;
    for (int round = 0; round < 150; round++) {
      int length = 4 + random.nextInt(40);
      StringBuilder text = new StringBuilder();
      for (int record = 0; record < 4; record++) {
        text.append(">r").append(record).append('\n');
        random.ints(length, 0, 3).forEach(i -> text.append("ACT".charAt(i)));
        text.append('\n');
      }
      Run run = new Run("pattern=ANT,AWNC", "circular").blocks(5 + random.nextInt(90), 3);
      run.maxRows = 1L + random.nextInt(60);
      List<String> bed = new ArrayList<>();
      List<String> gtf = new ArrayList<>();
      for (String row : run.locate(text.toString()).lines().skip(1).toList()) {
        String[] hit = row.split("\t", -1);
        int start = Integer.parseInt(hit[4]);
        int end = Integer.parseInt(hit[5]);
        for (int[] part : new int[][] {{start, Math.min(end, length)}, {1, end - length}}) {
          if (part[1] > 0) {
            bed.add(
                "%s\t%d\t%d\t%s\t0\t%s".formatted(hit[0], part[0] - 1, part[1], hit[1], hit[3]));
            gtf.add(
                "%s\tlodestone\tlocation\t%d\t%d\t0\t%s\t.\tgene_id \"%s\";"
                    .formatted(hit[0], part[0], part[1], hit[3], hit[1]));
          }
        }
        split += end > length ? 1 : 0;
      }
      run.layout = new RowLayout(RowLayout.Style.BED, false, List.of(), 0, false);
      assertThat(run.locate(text.toString()).lines()).containsExactlyElementsOf(bed);
      run.layout = new RowLayout(RowLayout.Style.GTF, false, List.of(), 0, false);
      assertThat(run.locate(text.toString()).lines()).containsExactlyElementsOf(gtf);
    }
    assertThat(split).isGreaterThan(100);
  }
}
