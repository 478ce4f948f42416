package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.SeqType;
import java.util.ArrayList;
import java.util.List;

/** The words of a line that has blanks and no other separator, and which of them are residues. */
final class SpacedLine {
  private static final Notation OLIGO = new Notation(SeqType.DNA, false, false);

  enum WordKind {
    /** Cannot be part of the line's sequence: {@code p1}, {@code forward}. */
    LABEL,
    /** May be a name or more of the sequence: {@code ACTB} beside bases, {@code OVA}. */
    DOUBTFUL,
    RESIDUES
  }

  final List<String> words;
  final List<WordKind> kinds = new ArrayList<>();
  private boolean inBlocks;

  SpacedLine(String text) {
    words = words(text);
    List<CellKind> alone = new ArrayList<>();
    for (String word : words) {
      alone.add(CellKind.of(word));
    }
    // Codons are too short to be bases one by one.
    boolean bases =
        alone.contains(CellKind.NUCLEOTIDES)
            || CellKind.of(String.join("", words.subList(1, words.size()))) == CellKind.NUCLEOTIDES
            || CellKind.of(text) == CellKind.NUCLEOTIDES;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      kinds.add(bases ? amongBases(word, alone.get(i)) : amongAminoAcids(word, alone.get(i)));
    }
    markBlocks();
  }

  /** Splits at blanks, but not within brackets or double quotes, which are dropped. */
  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int depth = 0;
    boolean quoted = false;
    int from = 0;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : ' ';
      depth = Math.max(0, depth + (c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0));
      quoted ^= c == '"';
      if (c == ' ' && ((depth == 0 && !quoted) || at == text.length())) {
        if (at > from) {
          boolean inQuotes =
              at - from > 1 && text.charAt(from) == '"' && text.charAt(at - 1) == '"';
          words.add(inQuotes ? text.substring(from + 1, at - 1) : text.substring(from, at));
        }
        from = at + 1;
      }
    }
    return words;
  }

  private static WordKind amongBases(String word, CellKind kind) {
    String text;
    try {
      text = OLIGO.read(word).text;
    } catch (NotationException faultyOligo) {
      return WordKind.RESIDUES;
    }
    LetterCounts counts = new LetterCounts(text);
    boolean endMark = text.isEmpty() && !LetterCounts.isDigits(word);
    boolean code = word.startsWith("/") && word.endsWith("/");
    if (counts.isBases() || endMark || code) {
      return WordKind.RESIDUES;
    }
    if (OligoLabels.isUnmistakable(word)) {
      return WordKind.LABEL;
    }
    if (kind == CellKind.NUCLEOTIDES || kind == CellKind.MOTIF) {
      return WordKind.RESIDUES;
    }
    // A lone I is inosine, and a bracket holds a class or a repeat.
    boolean syntax = counts.nonLetters == 0 || (kind == CellKind.WORD && text.contains("("));
    if (!syntax
        || !counts.isOneCase()
        || !(counts.couldBeNucleotides() || counts.isMostlyBases())) {
      return WordKind.LABEL;
    }
    return OligoDoubts.mayBeWord(text) ? WordKind.DOUBTFUL : WordKind.RESIDUES;
  }

  private static WordKind amongAminoAcids(String word, CellKind kind) {
    LetterCounts counts = new LetterCounts(word);
    if (kind == CellKind.MOTIF || (kind == CellKind.PEPTIDE && counts.capitals > 0)) {
      return WordKind.RESIDUES;
    }
    boolean capitals = counts.capitals == counts.letters && counts.nonLetters == 0;
    return capitals || word.equals("x") || word.startsWith("x(")
        ? WordKind.DOUBTFUL
        : WordKind.LABEL;
  }

  /** Words in equal blocks after the last label are all residues: {@code GTG YCA GCM}. */
  private void markBlocks() {
    int from = kinds.lastIndexOf(WordKind.LABEL) + 1;
    List<String> blocks = new ArrayList<>();
    for (String word : words.subList(from, words.size())) {
      String bare = StrandEnds.of(word.replace('\u2032', '\'').replace('\u2019', '\'')).between();
      if (!bare.isEmpty()) {
        blocks.add(bare);
      }
    }
    if (CellKind.isInBlocks(blocks)) {
      for (int i = from; i < words.size(); i++) {
        kinds.set(i, WordKind.RESIDUES);
      }
      inBlocks = true;
    }
  }

  boolean isInBlocks() {
    return inBlocks;
  }
}
