package dev.lodestone.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.bench.results.ShellCommand.RowForm;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RowDigestTest {
  private static final String HEADER = "seqID\tpatternName\tpattern\tstrand\tstart\tend\tmatched";
  private static final String PLUS = "s\tp\tACGG\t+\t3\t6\tACGG";
  private static final String MINUS = "s\tp\tACGG\t-\t9\t12\tACGG";

  private static String digest(RowForm form, String... lines) {
    return RowDigest.of(form, Stream.of(lines));
  }

  @Test
  void onlyTheOrderOfRowsIsIgnored() {
    assertThat(digest(RowForm.HITS, HEADER, PLUS, MINUS))
        .isEqualTo(digest(RowForm.HITS, HEADER, MINUS, PLUS))
        .isNotEqualTo(digest(RowForm.HITS, HEADER, PLUS))
        .isNotEqualTo(digest(RowForm.HITS, HEADER, PLUS, PLUS))
        .isNotEqualTo(digest(RowForm.HITS, HEADER, PLUS, MINUS.replace('9', '8')));
  }

  @Test
  void peersFormatsReduceToOurs() {
    assertThat(
            digest(RowForm.FUZZNUC_PLACES, "SeqName\tStart\tEnd\tScore\tStrand", "x\t9\t12\t4\t-"))
        .isEqualTo(digest(RowForm.PLACES, HEADER, MINUS));
    assertThat(digest(RowForm.RIPGREP_OFFSETS, "2:40:word"))
        .isEqualTo(digest(RowForm.OFFSETS, "file\toffset\tline\tpattern", "f\t40\t2\tword"));
  }

  @Test
  void tenCopiesMustAllBeThere() {
    for (int copies = 9; copies <= 11; copies++) {
      String answer =
          RowDigest.of(RowForm.HITS_TEN_TIMES, (HEADER + ("\n" + PLUS).repeat(copies)).lines());
      assertThat(answer.equals(digest(RowForm.HITS, HEADER, PLUS))).isEqualTo(copies == 10);
    }
  }
}
