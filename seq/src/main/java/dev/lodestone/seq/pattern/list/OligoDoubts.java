package dev.lodestone.seq.pattern.list;

import java.util.List;

/** Notices letters in an oligo that are valid codes, but may be a label or a second oligo. */
final class OligoDoubts {
  /** So many bases in one word are an oligo of their own. */
  static final int OLIGO_LENGTH = 12;

  /** Labels that consist of IUPAC codes. */
  private static final List<String> ENDINGS = List.of("TAMRA", "MGB", "DTDT", "dtdt");

  private OligoDoubts() {}

  /** Looks for a label that nothing parts from the bases. */
  static void checkEnding(Reading reading) {
    for (int i = 0; i < ENDINGS.size(); i++) {
      String ending = ENDINGS.get(i);
      if (reading.text.endsWith(ending) && reading.text.length() >= OLIGO_LENGTH) {
        doubt(reading, ending);
      }
    }
  }

  /** Looks at the words of a pattern that has blanks or dashes. */
  static void checkParts(String text, Reading reading) {
    List<String> parts = OligoNotation.parts(text);
    if (parts.size() < 2 || !new LetterCounts(text).isMostlyBases()) {
      return;
    }
    String first = parts.get(0);
    String last = parts.get(parts.size() - 1);
    if (parts.size() == 2 && isOligo(first) && isOligo(last) && text.indexOf('-') < 0) {
      reading.doubt =
          new Reading.Doubt(
              "joined",
              Reading.quote(text)
                  + " is searched as one sequence; if it is two, give each on its own");
    } else if (mayBeWord(first) && isOligo(parts.get(1))) {
      doubt(reading, first);
    } else if (mayBeWord(last) && isOligo(parts.get(parts.size() - 2))) {
      doubt(reading, last);
    }
  }

  static boolean isOligo(String word) {
    LetterCounts counts = new LetterCounts(word);
    return counts.letters >= OLIGO_LENGTH && counts.isMostlyBases();
  }

  /** Whether codes such as KRAS could be a word. NNK and VN are known parts of oligos. */
  static boolean mayBeWord(String part) {
    LetterCounts counts = new LetterCounts(part);
    return counts.nonLetters == 0
        && counts.codes > 0
        && counts.letters < 7
        && !part.startsWith("NN")
        && !part.equals("VN");
  }

  private static void doubt(Reading reading, String part) {
    reading.doubt =
        new Reading.Doubt(
            "label",
            Reading.quote(part)
                + " in "
                + Reading.quote(reading.text)
                + " is searched as IUPAC codes; if it is a label or a name, remove it");
  }
}
