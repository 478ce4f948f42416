package dev.lodestone.seq.pattern;

/** Decides which letters of the text each position of a pattern accepts. */
public final class ResidueCodes {
  public static final int NUCLEOTIDES = Letters.of("ACGTURYSWKMBDHVN");

  private static final String NUCLEOTIDE_CODES =
      "R=AG Y=CT S=CG W=AT K=GT M=AC B=CGT D=AGT H=ACT V=ACG N=ACGT";
  private static final String PROTEIN_CODES = "B=DN Z=EQ J=IL X=ACDEFGHIKLMNOPQRSTUVWY";
  private static final String BASES = "ACGTURYSWKMBDHVN";
  private static final String COMPLEMENTS = "TGCAAYRSWMKVHDBN";
  private static final int ALL = (1 << 26) - 1;

  private final boolean protein;
  private final boolean caseSensitive;

  /** Per capital, the residues it can stand for; none if it is not in the alphabet. */
  private final int[] meanings = new int[26];

  /** The capitals that are read as codes. */
  private int codes;

  public ResidueCodes(boolean protein, SearchSettings settings) {
    this.protein = protein;
    this.caseSensitive = settings.caseSensitive();
    for (int letter = 0; letter < 26; letter++) {
      meanings[letter] = letters() & (1 << letter);
    }
    if (!settings.literal()) {
      for (String code : (protein ? PROTEIN_CODES : NUCLEOTIDE_CODES).split(" ", -1)) {
        meanings[code.charAt(0) - 'A'] = Letters.of(code.substring(2));
        codes |= (int) Letters.of(code.charAt(0));
      }
    }
    if (!protein) {
      equate('U', 'T');
    } else if (settings.il()) {
      equate('I', 'L');
    }
  }

  private void equate(char letter, char other) {
    int bit = (int) Letters.of(letter);
    for (int i = 0; i < 26; i++) {
      if ((meanings[i] & bit) != 0) {
        meanings[i] = (meanings[i] & ~bit) | (int) Letters.of(other);
      }
    }
  }

  /** The capitals that a pattern may have. */
  public int letters() {
    return protein ? ALL : NUCLEOTIDES;
  }

  public boolean isProtein() {
    return protein;
  }

  public int codes() {
    return codes;
  }

  /** The code for any residue. */
  public char wildcard() {
    return protein ? 'X' : 'N';
  }

  /** The letters of the text that match one of {@code members}, or with {@code negated} none. */
  public long accepted(long members, boolean negated) {
    if (!caseSensitive) {
      int capitals = acceptedCapitals(Letters.eitherCase(members), negated);
      return Letters.join(capitals, capitals);
    }
    // PROSITE writes its wildcard small among capitals.
    long cased = protein && codes != 0 && members == Letters.of('x') ? Letters.of('X') : 0;
    return Letters.join(
        acceptedCapitals(Letters.upper(members | cased), negated),
        acceptedCapitals(Letters.lower(members), negated));
  }

  private int acceptedCapitals(int members, boolean negated) {
    if (members == 0) {
      return 0;
    }
    int allowed = 0;
    for (int letter = 0; letter < 26; letter++) {
      allowed |= (members >> letter & 1) * meanings[letter];
    }
    int forbidden = negated ? allowed : ~allowed;
    int accepted = 0;
    for (int letter = 0; letter < 26; letter++) {
      if (meanings[letter] != 0 && (meanings[letter] & forbidden) == 0) {
        accepted |= 1 << letter;
      }
    }
    return accepted;
  }

  /** The letters whose complement is among {@code accepted}. */
  public static long complement(long accepted) {
    long result = 0;
    for (int i = 0; i < BASES.length(); i++) {
      long bothCases = Letters.join(1, 1) & (accepted >>> (COMPLEMENTS.charAt(i) - 'A'));
      result |= bothCases << (BASES.charAt(i) - 'A');
    }
    return result;
  }

  /** Each byte's complement, in the same case; what is no base is its own. */
  public static byte[] complements(boolean rna) {
    byte[] table = new byte[128];
    for (int b = 0; b < table.length; b++) {
      table[b] = (byte) b;
    }
    for (int i = 0; i < BASES.length(); i++) {
      char complement = rna && BASES.charAt(i) == 'A' ? 'U' : COMPLEMENTS.charAt(i);
      table[BASES.charAt(i)] = (byte) complement;
      table[BASES.charAt(i) | 0x20] = (byte) (complement | 0x20);
    }
    return table;
  }
}
