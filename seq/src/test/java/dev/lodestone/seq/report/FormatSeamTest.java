package dev.lodestone.seq.report;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.seq.format.Format;
import dev.lodestone.seq.format.Lookahead;
import dev.lodestone.seq.format.Opening;
import dev.lodestone.seq.format.ParseState;
import dev.lodestone.seq.format.Recognizer;
import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.seq.format.RecordCopier;
import dev.lodestone.seq.format.RecordOutput;
import dev.lodestone.seq.format.RecordParser;
import dev.lodestone.seq.io.RawInput;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.scan.SequenceFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * A format written only here, with what FASTA lacks: a header, ids that are not stored as text,
 * more residues than bytes, circular records, and no way in but from the start.
 *
 * <p>After the signature {@code PAIRS}, a record is the byte 0x40 (0x41 if circular), and then a
 * byte below 16 for each two bases. Records are named by their number.
 */
class FormatSeamTest {
  private static final byte[] SIGNATURE = "PAIRS".getBytes(US_ASCII);

  private static final class PairsFormat implements Format, Recognizer {
    @Override
    public Opening open(Lookahead head, Warnings warnings) throws IOException {
      int seen = head.fill(SIGNATURE.length);
      return Arrays.equals(head.bytes, 0, seen, SIGNATURE, 0, SIGNATURE.length)
          ? new Opening(head, this, seen, new ParseState())
          : null;
    }

    @Override
    public boolean marksCircularRecords() {
      return true;
    }

    @Override
    public RecordParser parser(String file) {
      return new PairsParser();
    }

    @Override
    public String copiedAs() {
      return "PAIRS";
    }

    @Override
    public RecordCopier copier(RecordOutput output) {
      return new RecordCopier(output) {
        @Override
        public void header() throws IOException {
          out.write(SIGNATURE);
        }
      };
    }
  }

  private static final class PairsParser implements RecordParser {
    private RecordBlock block;

    @Override
    public void parse(RecordBlock block, ParseState state) {
      this.block = block;
      int filled = block.begin(this, 2 * (block.to() - block.from()));
      block.follow(state);
      for (int at = block.from(); at < block.to(); at++) {
        byte b = block.bytes()[at];
        if (b >= 0x40) {
          block.addRecord(at, filled);
          state.id = ("r" + ++state.records).getBytes(US_ASCII);
          state.residues = 0;
          state.circular = b == 0x41;
          if (state.circular) {
            block.markCircular();
          }
        } else {
          block.residues()[filled++] = (byte) "ACGT".charAt(b >> 2);
          block.residues()[filled++] = (byte) "ACGT".charAt(b & 3);
          state.residues += 2;
        }
      }
      block.end(filled);
    }

    @Override
    public byte[] idBytes(int record) {
      return ("r" + block.number(record)).getBytes(US_ASCII);
    }

    @Override
    public int idStart(int record) {
      return 0;
    }

    @Override
    public int idEnd(int record) {
      return idBytes(record).length;
    }
  }

  @Test
  void itsRowsAreThoseOfTheSameRecordsAsFasta() throws Exception {
    int acrossOrigins = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(7919L * seed);
      String pattern = "pattern=" + Sample.letters(random, "AT", 2 + random.nextInt(4));
      int flank = random.nextInt(2) * 5;
      RowLayout layout = new RowLayout(RowLayout.Style.TABLE, false, List.of(), flank, false);
      StringBuilder file = new StringBuilder("PAIRS");
      StringBuilder kept = new StringBuilder("PAIRS");
      List<String> rows = new ArrayList<>();
      for (int number = 1; number <= 5; number++) {
        boolean circular = random.nextBoolean();
        String bases = Sample.letters(random, "AATTC", 2 * random.nextInt(20));
        Run fasta = new Run(pattern, "seq-type=dna", "circular=" + circular);
        fasta.layout = layout;
        List<String> own = fasta.locate(">r" + number + "\n" + bases).lines().skip(1).toList();
        rows.addAll(own);
        file.append(pack(bases, circular));
        kept.append(own.isEmpty() ? "" : pack(bases, circular));
        for (String row : own) {
          acrossOrigins += Integer.parseInt(row.split("\t", -1)[5]) > bases.length() ? 1 : 0;
        }
      }
      Run run = new Run(pattern).blocks(1 + random.nextInt(30), 1 + random.nextInt(3));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      new LocateReport(run.search().patterns(), layout, Long.MAX_VALUE, out).add(open(run, file));
      assertThat(out.toString(US_ASCII).lines().skip(1)).as("seed " + seed).isEqualTo(rows);
      out.reset();
      new FilterReport(false, 4, out).add(open(run, file));
      assertThat(out.toString(US_ASCII)).as("seed " + seed).isEqualTo(kept.toString());
    }
    assertThat(acrossOrigins).isGreaterThan(50);
  }

  private static String pack(String bases, boolean circular) {
    StringBuilder packed = new StringBuilder(circular ? "A" : "@");
    for (int at = 0; at < bases.length(); at += 2) {
      packed.append(
          (char) (4 * "ACGT".indexOf(bases.charAt(at)) + "ACGT".indexOf(bases.charAt(at + 1))));
    }
    return packed.toString();
  }

  private static SequenceFile open(Run run, CharSequence file) throws IOException {
    RawInput raw = new RawInput("in", new ByteArrayInputStream(file.toString().getBytes(US_ASCII)));
    Source source = Source.ofBytes(raw, true, 1, run.warnings::add);
    Opening opening =
        new PairsFormat().open(new Lookahead(source.stream(), "in"), run.warnings::add);
    return new SequenceFile(
        source, opening, run.search(), run.threads, run.blockSize, run.warnings::add);
  }
}
