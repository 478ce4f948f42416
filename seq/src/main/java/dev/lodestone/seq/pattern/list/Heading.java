package dev.lodestone.seq.pattern.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a heading says about its column.
 *
 * @param known whether every word is one that headings use, so that the cell marks a header row
 * @param backwards whether it says that the sequences run from 3' to 5'
 */
record Heading(Role role, Direction direction, boolean known, boolean backwards) {
  static final Heading NONE = new Heading(Role.UNKNOWN, Direction.NONE, false, false);

  /** Of the words in one heading, the one whose role is listed last decides. */
  enum Role {
    UNKNOWN(""),
    /** Says nothing by itself. */
    FILLER("to of the list table my full amino acid acids aa nt bp recognition dna rna cdna"),
    /** What a pattern belongs to. */
    SUBJECT("enzyme protein sample antigen assay amplicon product allele"),
    /** Heads either the patterns or their names. */
    THING(
        "primer primers oligo oligos oligonucleotide guide guides grna sgrna crrna sirna spacer"
            + " spacers protospacer probe probes peptide peptides epitope epitopes motif motifs"
            + " site sites barcode barcodes index adapter adaptor target targets kmer kmers query"
            + " queries bases ligand umi tag"),
    GENE("gene genes symbol"),
    SEQUENCE(
        "sequence sequences seq seqs pattern patterns sequenz s\u00e9quence secuencia sequenza"
            + " sequ\u00eancia sequentie"),
    ID("id uid identifier accession no number"),
    NAME("name names label title nom nombre nome naam"),
    /** Neither patterns nor names, even if it holds residues. */
    OTHER(
        "length size notes note comment comments description tm gc scale purification well"
            + " position plate pool strand orientation pam window context flank flanking"
            + " complement revcomp rc scaffold score count ids");

    private final String words;

    Role(String words) {
      this.words = words;
    }

    boolean isLabel() {
      return this == ID || this == NAME;
    }
  }

  /** Which primer of a pair a column holds. */
  enum Direction {
    NONE("", ""),
    FORWARD("_F", "forward fwd fw for f left fp"),
    REVERSE("_R", "reverse rev rv r right rp");

    final String suffix;
    private final String words;

    Direction(String suffix, String words) {
      this.suffix = suffix;
      this.words = words;
    }
  }

  private static final int MAX_LENGTH = 60;
  private static final Map<String, Role> ROLES = new HashMap<>();
  private static final Map<String, Direction> DIRECTIONS = new HashMap<>();

  static {
    for (Role role : Role.values()) {
      for (String word : role.words.split(" ", -1)) {
        ROLES.put(word, role);
      }
    }
    for (Direction direction : Direction.values()) {
      for (String word : direction.words.split(" ", -1)) {
        DIRECTIONS.put(word, direction);
      }
    }
  }

  static Heading of(String cell) {
    LetterCounts counts = new LetterCounts(cell);
    // TAG and AA are patterns.
    if (cell.length() > MAX_LENGTH || (counts.isBases() && counts.isOneCase())) {
      return NONE;
    }
    List<String> words = words(cell);
    int five = words.indexOf("5");
    int three = words.indexOf("3");
    boolean ends = five >= 0 && three >= 0;
    Role role = Role.UNKNOWN;
    Direction direction = Direction.NONE;
    boolean known = !words.isEmpty();
    for (String word : words) {
      Role wordRole = ROLES.getOrDefault(word, Role.UNKNOWN);
      role = wordRole.compareTo(role) > 0 ? wordRole : role;
      Direction wordDirection = DIRECTIONS.getOrDefault(word, Direction.NONE);
      direction = wordDirection == Direction.NONE ? direction : wordDirection;
      known &=
          wordRole != Role.UNKNOWN
              || (wordDirection != Direction.NONE && (word.length() > 1 || words.size() > 1))
              || (ends && (word.equals("5") || word.equals("3")));
    }
    return new Heading(
        refined(role, words, direction, known), direction, known, ends && three < five);
  }

  private static Role refined(Role role, List<String> words, Direction direction, boolean known) {
    if (role == Role.OTHER && (words.contains("with") || words.contains("without"))) {
      // "Sequence without PAM"
      return Role.THING;
    }
    if (role.isLabel() && words.contains("gene")) {
      return Role.GENE;
    }
    if (role == Role.ID && !known && (words.contains("number") || words.contains("no"))) {
      // "Exon number"
      return Role.OTHER;
    }
    if (role == Role.SEQUENCE && (words.contains("amplicon") || words.contains("product"))) {
      return Role.SUBJECT;
    }
    return role.compareTo(Role.THING) < 0 && direction != Direction.NONE ? Role.THING : role;
  }

  /** In small letters. "PrimerName" and "index2" are two words each, and "sgRNA" is one. */
  private static List<String> words(String cell) {
    List<String> words = new ArrayList<>();
    int from = 0;
    for (int at = 0; at <= cell.length(); at++) {
      boolean inWord = at < cell.length() && Character.isLetterOrDigit(cell.charAt(at));
      if (at > from && (!inWord || beginsWord(cell, at, at - from))) {
        words.add(cell.substring(from, at).toLowerCase(Locale.ROOT));
        from = at;
      }
      from = inWord ? from : at + 1;
    }
    return words;
  }

  private static boolean beginsWord(String cell, int at, int lengthSoFar) {
    char before = cell.charAt(at - 1);
    char c = cell.charAt(at);
    return Character.isDigit(before) != Character.isDigit(c)
        || (lengthSoFar >= 3 && Character.isLowerCase(before) && Character.isUpperCase(c));
  }

  /** Whether it says that its column holds patterns, or may. */
  boolean suggestsPatterns() {
    return role == Role.SEQUENCE || role == Role.THING;
  }

  /** Whether it is "Sequence" or the like, and so never a pattern. */
  boolean isPlainSequence() {
    return role == Role.SEQUENCE && known;
  }
}
