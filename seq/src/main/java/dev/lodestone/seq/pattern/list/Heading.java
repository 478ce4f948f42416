package dev.lodestone.seq.pattern.list;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** What a cell says about its column, if it is made of the words that headings use. */
enum Heading {
  NONE(""),
  /** Says nothing of names or sequences, but marks its row as the header. */
  OTHER(
      "to of the list table my full amino acid acids aa nt bp recognition forward reverse fwd rev"
          + " length notes note comment comments description tm scale purification well position"
          + " plate strand pam dna rna cdna"),
  /** May head either the names or the sequences. */
  THING(
      "primer primers oligo oligos oligonucleotide guide guides grna sgrna crrna spacer spacers"
          + " protospacer probe probes peptide peptides epitope epitopes motif motifs site sites"
          + " barcode barcodes index adapter adaptor target targets kmer kmers query queries gene"
          + " enzyme protein sample bases antigen ligand umi"),
  SEQUENCE(
      "sequence sequences seq seqs pattern patterns sequenz s\u00e9quence secuencia sequenza"
          + " sequ\u00eancia sequentie"),
  ID("id identifier accession no number"),
  NAME("name names label title nom nombre nome naam");

  private static final Pattern ENDS = Pattern.compile("5[^\\p{L}\\d]*(to)?[^\\p{L}\\d]*3");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll}{3})(?=\\p{Lu})");
  private static final int MAX_LENGTH = 60;
  private static final Map<String, Heading> BY_WORD = new HashMap<>();

  static {
    for (Heading heading : values()) {
      for (String word : heading.words.split(" ", -1)) {
        BY_WORD.put(word, heading);
      }
    }
  }

  private final String words;

  Heading(String words) {
    this.words = words;
  }

  /** The last kind, in the order above, among the cell's words: "Primer name" is a name. */
  static Heading of(String cell) {
    if (cell.length() > MAX_LENGTH || Oligo.isLetters(cell)) {
      Heading whole = BY_WORD.getOrDefault(cell.toLowerCase(Locale.ROOT), NONE);
      if (cell.length() > MAX_LENGTH || whole != NONE || Look.isUpperCase(cell)) {
        return whole;
      }
    }
    Heading kind = NONE;
    for (String word : BETWEEN_WORDS.split(ENDS.matcher(cell).replaceAll(" "), -1)) {
      Heading heading = BY_WORD.get(word.toLowerCase(Locale.ROOT));
      if (heading == null) {
        return NONE;
      }
      kind = heading.compareTo(kind) > 0 ? heading : kind;
    }
    return kind;
  }

  boolean isLabel() {
    return this == NAME || this == ID;
  }
}
