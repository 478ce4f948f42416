package dev.lodestone.seq.format.fastx;

import dev.lodestone.seq.format.Format;
import dev.lodestone.seq.format.Lookahead;
import dev.lodestone.seq.format.Opening;
import dev.lodestone.seq.format.Recognizer;
import dev.lodestone.seq.io.Warnings;
import java.io.IOException;

/** Takes a file for FASTA or FASTQ by its first header, or for one bare sequence, or refuses it. */
public final class FastxRecognizer implements Recognizer {
  @Override
  public Opening open(Lookahead head, Warnings warnings) throws IOException {
    Preamble preamble = new Preamble(head, head.file);
    preamble.read(warnings);
    Format format =
        preamble.fastq ? new FastqFormat() : new FastaFormat(preamble.bare, preamble.empty);
    return new Opening(head, format, preamble.start, preamble.state);
  }
}
