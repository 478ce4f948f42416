package dev.lodestone.seq.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.scan.HitDetail;
import dev.lodestone.seq.scan.SequenceFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Size, density and failure. The timeout turns a hang into a failure. */
@Timeout(300)
class ScanTest {
  /** A record of so many A, which counts how many were read, and then {@code end}. */
  private static InputStream adenines(long length, AtomicLong read, String end) {
    InputStream run =
        new InputStream() {
          @Override
          public int read() {
            return read(new byte[1], 0, 1) < 0 ? -1 : 'A';
          }

          @Override
          public int read(byte[] bytes, int offset, int wanted) {
            int count = (int) Math.min(wanted, length - read.get());
            Arrays.fill(bytes, offset, offset + count, (byte) 'A');
            read.addAndGet(count);
            return count == 0 ? -1 : count;
          }
        };
    return new SequenceInputStream(
        Collections.enumeration(List.of(stream(">s\n"), run, stream(end))));
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  @Test
  void positionsPassTwoToThe31() throws Exception {
    String pattern = "GGCTCTGCTGGTCGCTTGCGTCCGCTGTGCCGTGCTCGGC";
    Run run = new Run("pattern=" + pattern).blocks(SequenceFile.BLOCK_SIZE, 2);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new LocateReport(run.search().patterns(), Run.TABLE, Long.MAX_VALUE, out)
        .add(run.open("big", adenines(1L << 31, new AtomicLong(), pattern)));
    assertThat(out.toString(UTF_8)).endsWith("\t+\t2147483649\t2147483688\t" + pattern + "\n");
  }

  @Test
  void denseHitsKeepTheirOrder() throws Exception {
    String text = ">s\n" + "A".repeat(400_000);
    List<String> hits = new Run("pattern=AA", "non-greedy").blocks(150_000, 3).hits(text);
    assertThat(hits).hasSize(200_000);
    for (int i = 0; i < hits.size(); i += 997) {
      assertThat(hits.get(i)).isEqualTo("s + " + (2 * i + 1) + " AA");
    }
  }

  @Test
  void countsOfManyRecordsInOneBlockAddUp() throws Exception {
    Run run = new Run("pattern=A,C").blocks(500_000, 2);
    assertThat(run.count(false, ">\nAAC\n".repeat(150_000)))
        .endsWith("A\tA\t300000\t150000\nC\tC\t150000\t150000\n");
  }

  @Test
  void filterSkipsOnlyTheRestOfARecordThatHasAHit() throws Exception {
    String hit = ">hit\nGATC" + "A".repeat(9000) + "\n";
    String miss = ">miss\n" + "A".repeat(9000) + "\n";
    for (int size : new int[] {5000, 100_000}) {
      assertThat(new Run("pattern=GATC").blocks(size, 2).filter(false, hit + hit + miss + hit))
          .isEqualTo(hit.repeat(3));
    }
  }

  @Test
  void aFailedWriteEndsAnEndlessInputHavingReadLittle() throws Exception {
    Run run = new Run("pattern=A").blocks(100_000, 4);
    AtomicLong read = new AtomicLong();
    OutputStream full =
        new OutputStream() {
          private int written;

          @Override
          public void write(int b) throws IOException {
            if (++written > 1000) {
              throw new IOException("disk full");
            }
          }
        };
    LocateReport locate =
        new LocateReport(run.search().patterns(), Run.TABLE, Long.MAX_VALUE, full);
    SequenceFile file = run.open("endless", adenines(Long.MAX_VALUE, read, ""));
    assertThatThrownBy(() -> locate.add(file)).hasMessage("disk full");
    assertThat(read.get()).isLessThan(1_000_000);
  }

  @Test
  void aRareResultReachesItsReaderWhileTheSearchGoesOn() throws Exception {
    Run run = new Run("pattern=GATC", "only-positive-strand", "seq-type=dna").blocks(1000, 3);
    PatternSet patterns = run.search().patterns();
    Map<String, Function<OutputStream, Report>> reports =
        Map.of(
            "\t1\t4\tGATC\n", out -> new LocateReport(patterns, Run.TABLE, Long.MAX_VALUE, out),
            "rare\tGATC\t1\n", out -> new CountReport(patterns, true, out),
            ">rare\nGATC\n", out -> new FilterReport(false, FilterReport.MEMORY_LIMIT, out));
    for (var report : reports.entrySet()) {
      OutputStream head =
          new ByteArrayOutputStream() {
            @Override
            public void flush() throws IOException {
              throw new IOException(toString(UTF_8));
            }
          };
      InputStream rest = adenines(1_000_000, new AtomicLong(), "");
      SequenceFile file = run.open("in", new SequenceInputStream(stream(">rare\nGATC\n"), rest));
      assertThatThrownBy(() -> report.getValue().apply(head).add(file))
          .hasMessageEndingWith(report.getKey());
    }
  }

  @Test
  void maxHitsEndsAnEndlessInput() throws Exception {
    Run run = new Run("pattern=AAA").blocks(1000, 4);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    LocateReport locate = new LocateReport(run.search().patterns(), Run.TABLE, 2500, out);
    assertThat(locate.add(run.open("endless", adenines(Long.MAX_VALUE, new AtomicLong(), ""))))
        .isFalse();
    assertThat(out.toString(UTF_8)).hasLineCount(2501).endsWith("\t2500\t2502\tAAA\n");
  }

  @Test
  void anErrorInAWorkerFailsTheRun() throws Exception {
    SequenceFile file =
        new Run("pattern=C")
            .blocks(1000, 4)
            .open("endless", adenines(Long.MAX_VALUE, new AtomicLong(), ""));
    AtomicInteger blocks = new AtomicInteger();
    assertThatThrownBy(
            () ->
                file.scan(
                    HitDetail.NONE,
                    (hits, turn) ->
                        () -> {
                          if (blocks.incrementAndGet() == 2000) {
                            throw new OutOfMemoryError("in a worker");
                          }
                          return true;
                        }))
        .isInstanceOf(OutOfMemoryError.class);
  }
}
