package dev.lodestone.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.bench.results.Command.Output;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DigestTest {
  private static final String HEADER = "seqID\tpatternName\tpattern\tstrand\tstart\tend\tmatched";
  private static final String PLUS = "s\tp\tACGG\t+\t3\t6\tACGG";
  private static final String MINUS = "s\tp\tACGG\t-\t9\t12\tACGG";

  private static String digest(Output form, String... lines) {
    return Digest.of(form, Stream.of(lines));
  }

  @Test
  void onlyTheOrderOfRowsIsIgnored() {
    assertThat(digest(Output.HITS, HEADER, PLUS, MINUS))
        .isEqualTo(digest(Output.HITS, HEADER, MINUS, PLUS))
        .isNotEqualTo(digest(Output.HITS, HEADER, PLUS))
        .isNotEqualTo(digest(Output.HITS, HEADER, PLUS, PLUS))
        .isNotEqualTo(digest(Output.HITS, HEADER, PLUS, MINUS.replace('9', '8')));
  }

  @Test
  void peersFormatsReduceToOurs() {
    assertThat(
            digest(Output.FUZZNUC_PLACES, "SeqName\tStart\tEnd\tScore\tStrand", "x\t9\t12\t4\t-"))
        .isEqualTo(digest(Output.PLACES, HEADER, MINUS));
    assertThat(digest(Output.RIPGREP_OFFSETS, "2:40:word"))
        .isEqualTo(digest(Output.OFFSETS, "file\toffset\tline\tpattern", "f\t40\t2\tword"));
  }

  @Test
  void tenCopiesMustAllBeThere() {
    for (int copies = 9; copies <= 11; copies++) {
      String answer =
          Digest.of(Output.HITS_TEN_TIMES, (HEADER + ("\n" + PLUS).repeat(copies)).lines());
      assertThat(answer.equals(digest(Output.HITS, HEADER, PLUS))).isEqualTo(copies == 10);
    }
  }
}
