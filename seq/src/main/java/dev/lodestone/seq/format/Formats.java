package dev.lodestone.seq.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.format.fastx.FastxRecognizer;
import dev.lodestone.seq.format.flat.FlatRecognizer;
import dev.lodestone.seq.format.sam.BamRecognizer;
import dev.lodestone.seq.format.sam.SamRecognizer;
import dev.lodestone.seq.format.twobit.TwoBitRecognizer;
import dev.lodestone.seq.io.Warnings;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;

/** The formats that are read. A new one needs only its place in {@link #withSignatures}. */
public final class Formats {
  private Formats() {}

  /** Reads a decompressed stream as far as its first record. */
  public static Opening open(InputStream in, String file, Warnings warnings) throws IOException {
    Lookahead head = new Lookahead(in, file);
    // A run on FASTA is spared loading the classes of the other formats.
    if (head.at(0) != '>') {
      for (Recognizer recognizer : withSignatures()) {
        Opening opening = recognizer.open(head, warnings);
        if (opening != null) {
          return opening;
        }
      }
    }
    // FASTA has no signature, and takes or refuses any file.
    return new FastxRecognizer().open(head, warnings);
  }

  private static Recognizer[] withSignatures() {
    return new Recognizer[] {
      new BamRecognizer(), new TwoBitRecognizer(), new SamRecognizer(), new FlatRecognizer()
    };
  }

  /** The id of a record that has none of its own. */
  public static byte[] idFromName(String file) {
    return new File(file).getName().replaceAll("\\s", "_").getBytes(UTF_8);
  }
}
