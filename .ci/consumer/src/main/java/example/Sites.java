package example;

import dev.lodestone.Needle;
import dev.lodestone.NeedleSet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Prints the first EcoRI site of a FASTA file, their number, and that of BamHI and EcoRI sites. */
public final class Sites {
  public static void main(String[] arguments) throws IOException {
    List<String> lines = Files.readAllLines(Path.of(arguments[0]));
    String bases = String.join("", lines.subList(1, lines.size()));
    byte[] genome = bases.getBytes(StandardCharsets.US_ASCII);
    Needle ecoRI = Needle.of("GAATTC");
    NeedleSet both = NeedleSet.of(List.of("GAATTC", "GGATCC"));
    System.out.println(
        ecoRI.indexIn(genome) + " " + ecoRI.countIn(genome) + " " + both.countIn(genome));
  }
}
