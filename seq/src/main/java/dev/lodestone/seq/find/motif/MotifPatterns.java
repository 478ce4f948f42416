package dev.lodestone.seq.find.motif;

import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.FinderFactory;
import dev.lodestone.seq.find.motif.Motif.Edge;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.pattern.Elements;
import dev.lodestone.seq.pattern.Letters;
import dev.lodestone.seq.pattern.PatternFault;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.pattern.Region;
import dev.lodestone.seq.pattern.ResidueCodes;
import dev.lodestone.seq.pattern.SearchSettings;
import dev.lodestone.seq.pattern.list.Inosine;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.pattern.list.PatternLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Patterns with ranges or anchors, checked for all that is true of any sequence type. */
public final class MotifPatterns implements FinderFactory {
  /** The most elements in all motifs together. Each takes about 100 bytes for two strands. */
  private static final int MAX_ELEMENTS = 2_000_000;

  /** The longest anchored pattern with edits, whose alignment takes the square of that. */
  private static final int MAX_EDITED_LENGTH = 1000;

  private final PatternSet patterns;
  private final SearchSettings settings;

  /** Every letter that a pattern has. */
  private long letters;

  private int elementCount;

  /**
   * The indexes of the patterns that are searched as motifs. If any pattern has a range or an
   * anchor, those with classes or repeats come along: the engine finds little to hold on to in
   * them, and here they share the work of reading the text.
   */
  public static int[] among(PatternSet patterns, SearchSettings settings) {
    boolean any = false;
    for (int index = 0; index < patterns.size() && !any; index++) {
      any = Elements.isMotif(patterns.get(index).text());
    }
    boolean takesClasses = settings.maxEdits() == 0;
    int[] indexes = new int[any ? patterns.size() : 0];
    int count = 0;
    for (int index = 0; index < indexes.length; index++) {
      String text = patterns.get(index).text();
      if (Elements.isMotif(text) || (takesClasses && !isPlain(text))) {
        indexes[count++] = index;
      }
    }
    return Arrays.copyOf(indexes, count);
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Letters.of(text.charAt(i)) == 0) {
        return false;
      }
    }
    return true;
  }

  /** Refuses a pattern as {@link PatternSet#refusal} does. */
  public MotifPatterns(PatternSet patterns, SearchSettings settings) throws InputException {
    this.patterns = patterns;
    this.settings = settings;
    Elements elements = Elements.forMotifs();
    for (int index = 0; index < patterns.size(); index++) {
      try {
        elements.reset(patterns.get(index).text());
        check(elements);
      } catch (PatternFault fault) {
        throw patterns.refusal(index, fault);
      }
    }
  }

  private void check(Elements elements) throws PatternFault {
    long shortest = 0;
    long longest = 0;
    long fixedAtEnd = 0;
    while (elements.next()) {
      int fewest = elements.orEnd ? 0 : elements.repeat;
      shortest += fewest;
      longest += elements.maxRepeat;
      fixedAtEnd = fewest + (fewest == elements.maxRepeat ? fixedAtEnd : 0);
      letters |= elements.members;
      elementCount++;
    }
    checkLength(shortest, longest);
    checkOptions(elements, shortest < longest);
    if (settings.maxEdits() > 0) {
      checkEdits(shortest, longest);
    }
    if (settings.exactEnd() > fixedAtEnd) {
      throw new PatternFault(
          "has only " + fixedAtEnd + " fixed positions at its end", "lower --exact-end");
    }
  }

  private void checkLength(long shortest, long longest) throws PatternFault {
    if (longest == 0) {
      throw new PatternFault("is empty", "give it letters, or remove it");
    }
    if (shortest == 0) {
      throw new PatternFault("can match an empty stretch", "let one range begin at 1");
    }
    if (longest > PatternLists.MAX_PATTERN_LENGTH) {
      throw new PatternFault(
          "can be longer than the limit of 1,000,000 positions", "shorten its repeats");
    }
    if (shortest <= settings.maxMismatches()) {
      throw new PatternFault(
          "would match anywhere with " + settings.maxMismatches() + " mismatches",
          "keep -m/--max-mismatch below its shortest length, " + shortest);
    }
    if (elementCount > MAX_ELEMENTS) {
      throw new PatternFault(
          "is past the limit of 2,000,000 elements in all motifs", "split the list");
    }
  }

  private void checkOptions(Elements read, boolean varies) throws PatternFault {
    if (settings.circular() && (read.atStart || read.atEnd || read.orEnd)) {
      throw new PatternFault(
          "has an anchor, but a circle has no ends", "leave out the anchor or -c/--circular");
    }
    if (read.orEnd && !settings.pam().isEmpty()) {
      throw new PatternFault(
          "may end with its record, where no PAM can follow", "leave out the > or --pam");
    }
    if (settings.algorithm() != null) {
      throw new PatternFault(
          "has a range, an anchor or a class, which a published algorithm cannot search for",
          "leave out -a/--algorithm");
    }
    if (varies && settings.cigar()) {
      throw new PatternFault("has a range, and so no one alignment", "leave out --cigar");
    }
  }

  private void checkEdits(long shortest, long longest) throws PatternFault {
    String useMismatches = "use -m/--max-mismatch in place of -k/--max-edits";
    if (shortest < longest) {
      throw new PatternFault("has a range, which cannot be searched with edits", useMismatches);
    }
    if (!settings.pam().isEmpty() || !settings.pam5().isEmpty() || settings.exactEnd() > 0) {
      throw new PatternFault(
          "has an anchor, and with edits an exact part cannot fix its place as well",
          useMismatches + ", or leave out --pam, --pam-5 and --exact-end");
    }
    if (longest > MAX_EDITED_LENGTH) {
      throw new PatternFault(
          "is longer than the limit of 1,000 positions for an anchor with edits", useMismatches);
    }
    if (2L * settings.maxEdits() >= shortest) {
      throw new PatternFault(
          "is too short for " + settings.maxEdits() + " edits",
          "keep -k/--max-edits below half its length: at most " + (shortest - 1) / 2);
    }
  }

  @Override
  public boolean fitsNucleotides() {
    return (Letters.eitherCase(letters) & ~ResidueCodes.NUCLEOTIDES) == 0;
  }

  @Override
  public Finder compile(boolean protein, String typeClause, Warnings warnings)
      throws InputException {
    ResidueCodes alphabet = new ResidueCodes(protein, settings);
    Pams before = Pams.of(settings.pam5(), "--pam-5", alphabet);
    Pams after = Pams.of(settings.pam(), "--pam", alphabet);
    List<Motif> motifs = new ArrayList<>();
    boolean warned = false;
    boolean warnedOfRegion = false;
    for (int index = 0; index < patterns.size(); index++) {
      Motif motif;
      try {
        motif = read(index, alphabet, typeClause, before, after);
      } catch (PatternFault fault) {
        throw patterns.refusal(index, fault);
      }
      motifs.add(motif);
      if (!protein
          && !settings.onlyPositiveStrand()
          && !(settings.mergePalindromes() && motif.isPalindrome())) {
        motifs.add(motif.reverseComplement());
      }
      if (!warnedOfRegion && isAnchoredOutsideRegion(motif)) {
        warnedOfRegion = true;
        warnings.warn(
            patterns.describe(index)
                + " is anchored to an end of the record that the region leaves out, and cannot match;"
                + " leave out the anchor or --region");
      }
      if (!warned && matchesEverywhere(motif, alphabet)) {
        warned = true;
        warnings.warn(
            patterns.describe(index)
                + " matches everywhere; add --literal to find runs of "
                + alphabet.wildcard());
      }
    }
    Finder finder =
        settings.maxEdits() > 0
            ? new AnchoredEditFinder(motifs, settings.maxEdits())
            : new MotifFinder(motifs, settings.maxMismatches(), settings.outermost(), protein);
    for (Motif motif : motifs) {
      if (protein && motif.right != Edge.ANYTHING) {
        return new FinalStopWarning(finder, patterns.describe(motif.pattern), warnings);
      }
    }
    return finder;
  }

  private boolean isAnchoredOutsideRegion(Motif motif) {
    Region region = settings.region();
    return region != null
        && ((motif.left == Edge.RECORD_END && region.first() > 1)
            || (motif.right == Edge.RECORD_END && region.last() < -1));
  }

  private static boolean matchesEverywhere(Motif motif, ResidueCodes alphabet) {
    long wildcard = alphabet.accepted(Letters.of(alphabet.wildcard()), false);
    for (Element element : motif.elements) {
      if (element.letters() != wildcard) {
        return false;
      }
    }
    return alphabet.codes() != 0 && !motif.isAnchored();
  }

  private Motif read(int index, ResidueCodes alphabet, String typeClause, Pams before, Pams after)
      throws PatternFault {
    NamedPattern pattern = patterns.get(index);
    if (alphabet.isProtein() && pattern.nucleotidesOnly()) {
      throw new PatternFault(
          "was read as an oligo, but " + typeClause, "use -t protein to read it as a peptide");
    }
    Elements reader = Elements.forMotifs();
    reader.reset(alphabet.isProtein() ? pattern.text() : Inosine.asWildcard(pattern.text()));
    List<Element> elements = new ArrayList<>(before.elements());
    while (reader.next()) {
      int foreign = Letters.eitherCase(reader.members) & ~alphabet.letters();
      if (foreign != 0) {
        throw new PatternFault(
            "has " + Letters.first(foreign) + ", which is no nucleotide code, but " + typeClause,
            "correct the pattern, or use -t protein");
      }
      long accepted = alphabet.accepted(reader.members, reader.negated);
      if (accepted == 0) {
        throw new PatternFault("excludes every letter at one position", "check its { }");
      }
      elements.add(
          new Element(accepted, reader.orEnd ? 0 : reader.repeat, reader.maxRepeat, false));
    }
    makeEndExact(elements);
    elements.addAll(after.elements());
    Edge left = reader.atStart ? Edge.RECORD_END : Edge.ANYTHING;
    Edge right = reader.atEnd ? Edge.RECORD_END : Edge.ANYTHING;
    return new Motif(
        index, false, elements, left, reader.orEnd ? Edge.ELEMENT_OR_END : right, before, after);
  }

  private void makeEndExact(List<Element> elements) {
    int left = settings.maxMismatches() > 0 ? settings.exactEnd() : 0;
    for (int index = elements.size() - 1; left > 0; index--) {
      Element element = elements.get(index);
      int exact = Math.min(left, element.min());
      left -= exact;
      elements.set(index, new Element(element.letters(), exact, exact, true));
      if (exact < element.max()) {
        elements.add(
            index,
            new Element(element.letters(), element.min() - exact, element.max() - exact, false));
      }
    }
  }
}
