package dev.lodestone.seq.find.motif;

import dev.lodestone.seq.pattern.Elements;
import dev.lodestone.seq.pattern.Letters;
import dev.lodestone.seq.pattern.PatternFault;
import dev.lodestone.seq.pattern.ResidueCodes;
import dev.lodestone.seq.pattern.SettingsException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The alternatives for the PAM on one side of a motif, as the letters of each position. */
final class Pams {
  private static final int MAX_LENGTH = 1000;

  private final List<List<Long>> alternatives;

  private Pams(List<List<Long>> alternatives) {
    this.alternatives = alternatives;
  }

  /** Reads the values of an option, of which there may be none. */
  static Pams of(List<String> typed, String option, ResidueCodes alphabet) {
    List<List<Long>> alternatives = new ArrayList<>();
    for (String text : typed) {
      List<Long> pam = new ArrayList<>();
      try {
        read(text, alphabet, pam);
      } catch (PatternFault fault) {
        throw new SettingsException(
            "the PAM " + fault.getMessage() + "; write it as in " + option + " NGG", fault);
      }
      alternatives.add(pam);
      if (pam.isEmpty() || pam.size() != alternatives.get(0).size()) {
        throw new SettingsException("the PAMs differ in length; give " + option + " one length");
      }
    }
    return new Pams(alternatives);
  }

  private static void read(String text, ResidueCodes alphabet, List<Long> pam) throws PatternFault {
    Elements elements = new Elements();
    elements.reset(text);
    while (elements.next()) {
      if ((Letters.eitherCase(elements.members) & ~alphabet.letters()) != 0) {
        throw new PatternFault("has a letter that is no nucleotide code", "correct it");
      }
      if (elements.repeat > MAX_LENGTH - pam.size()) {
        throw new PatternFault("is longer than 1,000 positions", "shorten it");
      }
      for (int i = 0; i < elements.repeat; i++) {
        pam.add(alphabet.accepted(elements.members, elements.negated));
      }
    }
  }

  int length() {
    return alternatives.isEmpty() ? 0 : alternatives.get(0).size();
  }

  /** Elements that accept at each position what any alternative does. */
  List<Element> elements() {
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < length(); i++) {
      long letters = 0;
      for (List<Long> pam : alternatives) {
        letters |= pam.get(i);
      }
      elements.add(new Element(letters, 1, 1, true));
    }
    return elements;
  }

  /** Whether residues that match the {@link #elements} also match one alternative whole. */
  boolean admit(byte[] text, int from) {
    if (alternatives.size() < 2) {
      return true;
    }
    for (List<Long> pam : alternatives) {
      int matched = 0;
      while (matched < pam.size() && (pam.get(matched) & Letters.of(text[from + matched])) != 0) {
        matched++;
      }
      if (matched == pam.size()) {
        return true;
      }
    }
    return false;
  }

  Pams reverseComplement() {
    List<List<Long>> mirrored = new ArrayList<>();
    for (List<Long> pam : alternatives) {
      List<Long> reversed = new ArrayList<>();
      for (int i = pam.size() - 1; i >= 0; i--) {
        reversed.add(ResidueCodes.complement(pam.get(i)));
      }
      mirrored.add(reversed);
    }
    return new Pams(mirrored);
  }

  /** Whether these are the reverse complements of the others. */
  boolean mirrors(Pams others) {
    Set<List<Long>> mirrored = new HashSet<>(others.reverseComplement().alternatives);
    return mirrored.equals(new HashSet<>(alternatives));
  }
}
