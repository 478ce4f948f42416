package dev.lodestone.cli;

import dev.lodestone.cli.framework.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/**
 * Runs the everyday jobs once on made-up files. The launcher notes which classes they load and has
 * the JVM keep those ready, which takes most of the work out of every later start.
 */
final class Rehearsal {
  private static final List<String> JOBS =
      List.of(
          "locate -p GTGCCAGCAGCCGCGGTAA @genome.fa",
          "locate -p GAATTC --bed -o @out.bed @genome.fa",
          "locate -p GTGYCAGCMGCC -m 2 --flank 3 -c @genome.fa",
          "locate -f @guides.fa @genome.fa",
          "count -f @guides.fa -m 1 @reads.fq",
          "count -P -f @library.tsv @reads.fq",
          "count -f @primers.csv @reads.fq",
          "filter -p ACGTA @reads.fq",
          "filter -p GAATTC -o @out.fa.gz @genome.fa",
          "locate -p GAATTC @out.fa.gz",
          "amplicon -F GTGYCAGC -R GAATTC -m 1 @genome.fa",
          "find -p GAATTC @genome.fa",
          "find --count -i -p acgta -p ttgca @genome.fa");

  private Rehearsal() {}

  /** The argument is a directory for the files. */
  public static void main(String[] arguments) throws IOException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    System.exit(
        run(Path.of(arguments[0]), new Console(InputStream.nullInputStream(), nowhere, nowhere)));
  }

  /** Returns the worst exit status. */
  static int run(Path directory, Console console) throws IOException {
    Random random = new Random(1);
    // Some classes load only with the first hit.
    String sites = "GTGCCAGCAGCCGCGGTAAGAATTC\n";
    String lines = (bases(random, 60) + "\n").repeat(40_000);
    Files.writeString(directory.resolve("genome.fa"), ">genome\n" + sites + lines);
    StringBuilder reads = new StringBuilder();
    StringBuilder guides = new StringBuilder();
    for (int i = 0; i < 200; i++) {
      reads.append("@read\n").append(bases(random, 100)).append("\n+\n" + "F".repeat(100) + "\n");
      guides.append(">guide\n").append(bases(random, 20)).append('\n');
    }
    Files.writeString(directory.resolve("reads.fq"), reads);
    Files.writeString(directory.resolve("guides.fa"), guides);
    Files.writeString(directory.resolve("primers.csv"), "name,sequence\na,GAATTC\nb,GGA TCC\n");
    // A list this long has a finder of its own.
    StringBuilder library = new StringBuilder("name\tsequence\tgene\n");
    for (int i = 0; i < 10_000; i++) {
      library.append('g').append(i).append('\t').append(bases(random, 20)).append("\tgene1\n");
    }
    Files.writeString(directory.resolve("library.tsv"), library);
    int worst = 0;
    for (String job : JOBS) {
      String[] words = job.split(" ", -1);
      for (int i = 0; i < words.length; i++) {
        words[i] =
            words[i].startsWith("@")
                ? directory.resolve(words[i].substring(1)).toString()
                : words[i];
      }
      worst = Math.max(worst, Main.run(console, words));
    }
    return worst;
  }

  private static String bases(Random random, int length) {
    StringBuilder bases = new StringBuilder();
    for (int i = 0; i < length; i++) {
      bases.append("ACGT".charAt(random.nextInt(4)));
    }
    return bases.toString();
  }
}
