package dev.lodestone.seq.report;

import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.codec.Compression;
import dev.lodestone.seq.scan.SequenceFile;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Notices when the name of an output of {@code filter} promises a conversion, which it never does.
 */
public final class OutputSuffix {
  private OutputSuffix() {}

  /**
   * Warns if the suffix names another format than the one in which the file's records are copied.
   */
  public static void check(String output, SequenceFile input, Warnings warnings) {
    String written = input.format().copiedAs();
    String promised = formatOf(output);
    if (written == null || promised == null || written.startsWith(promised)) {
      return;
    }
    // Programs that read one of FASTA and FASTQ mostly tell them apart by content.
    if (!(written.startsWith("FAST") && promised.startsWith("FAST"))) {
      warnings.warn(
          output + ": holds " + written + ", not " + promised + ", as filter does not convert");
    }
  }

  private static @Nullable String formatOf(String name) {
    String plain =
        Compression.forFile(name) == null ? name : name.substring(0, name.lastIndexOf('.'));
    return switch (plain.substring(Math.max(0, plain.lastIndexOf('.'))).toLowerCase(Locale.ROOT)) {
      case ".fa", ".fasta", ".fna", ".faa" -> "FASTA";
      case ".fq", ".fastq" -> "FASTQ";
      case ".gb", ".gbk", ".gbff" -> "GenBank";
      case ".embl" -> "EMBL";
      case ".sam" -> "SAM";
      case ".bam" -> "BAM";
      case ".cram" -> "CRAM";
      case ".2bit" -> "2bit";
      default -> null;
    };
  }
}
