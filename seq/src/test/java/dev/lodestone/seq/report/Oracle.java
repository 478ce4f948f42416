package dev.lodestone.seq.report;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The matching rules, followed letter by letter on whole records. It shares no product code. */
final class Oracle {
  private static final Pattern ELEMENT =
      Pattern.compile("(?:([A-Za-z])|\\[(\\w+)]|\\{(\\w+)})(?:\\((\\d+)\\))?");
  private static final String CODES = "ACGTURYSWKMBDHVN";
  private static final String[] MEANINGS =
      "A C G T T AG CT CG AT GT AC CGT AGT ACT ACG ACGT".split(" ", -1);

  record Hit(
      int pattern,
      char strand,
      int start,
      int end,
      String matched,
      int mismatches,
      String left,
      String right) {}

  private record Element(String letters, boolean negated) {}

  private final Map<String, List<String>> options;
  private final boolean protein;
  private final boolean rna;

  Oracle(Map<String, List<String>> options) {
    this.options = options;
    protein = options.get("seq-type").contains("protein");
    rna = options.get("seq-type").contains("rna");
  }

  List<Hit> hits(String residues, int flank) {
    List<Hit> hits = new ArrayList<>();
    List<String> patterns = options.get("pattern");
    for (char strand : (protein || has("only-positive-strand") ? "+" : "+-").toCharArray()) {
      for (int index = 0; index < patterns.size(); index++) {
        List<Element> pattern = elements(patterns.get(index));
        if (strand == '+' || !has("merge-palindromes") || !isPalindrome(pattern)) {
          hits.addAll(hits(residues, pattern, index, strand, flank));
        }
      }
    }
    hits.sort(comparingInt(Hit::start).thenComparingInt(Hit::end));
    return hits;
  }

  private List<Hit> hits(
      String residues, List<Element> pattern, int index, char strand, int flank) {
    int allowed = Integer.parseInt(options.getOrDefault("max-mismatch", List.of("0")).get(0));
    int n = residues.length();
    int m = pattern.size();
    boolean circular = has("circular");
    String thrice = residues.repeat(3);
    boolean[] taken = new boolean[n];
    List<Hit> hits = new ArrayList<>();
    for (int start = 0; m <= n && start < (circular ? n : n - m + 1); start++) {
      int at = n + start;
      String matched = read(thrice.substring(at, at + m), strand);
      int mismatches = 0;
      boolean overlaps = false;
      for (int i = 0; i < m; i++) {
        mismatches += accepts(pattern.get(i), matched.charAt(i)) ? 0 : 1;
        overlaps |= taken[(start + i) % n];
      }
      if (mismatches > allowed || (overlaps && has("non-greedy"))) {
        continue;
      }
      for (int i = 0; i < m; i++) {
        taken[(start + i) % n] = true;
      }
      int behind = Math.min(flank, circular ? n - m : start);
      int ahead = Math.min(flank, circular ? n - m : n - m - start);
      String before = read(thrice.substring(at - behind, at), strand);
      String after = read(thrice.substring(at + m, at + m + ahead), strand);
      String left = strand == '+' ? before : after;
      String right = strand == '+' ? after : before;
      hits.add(new Hit(index, strand, start + 1, start + m, matched, mismatches, left, right));
    }
    return hits;
  }

  static int length(String pattern) {
    return elements(pattern).size();
  }

  private static List<Element> elements(String pattern) {
    List<Element> elements = new ArrayList<>();
    for (Matcher found = ELEMENT.matcher(pattern); found.find(); ) {
      int group = found.group(1) != null ? 1 : found.group(2) != null ? 2 : 3;
      for (int i = found.group(4) == null ? 1 : Integer.parseInt(found.group(4)); i > 0; i--) {
        elements.add(new Element(found.group(group), group == 3));
      }
    }
    return elements;
  }

  private boolean isPalindrome(List<Element> pattern) {
    for (int i = 0; i < pattern.size(); i++) {
      for (char c : (CODES + "acgturyswkmbdhvn").toCharArray()) {
        Element opposite = pattern.get(pattern.size() - 1 - i);
        if (accepts(pattern.get(i), c) != accepts(opposite, complement(c))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean accepts(Element element, char residue) {
    StringBuilder named = new StringBuilder();
    for (char letter : element.letters().toCharArray()) {
      boolean wildcard = protein && !has("literal") && element.letters().equals("x");
      boolean sameCase = Character.isUpperCase(letter) == Character.isUpperCase(residue);
      if (sameCase || wildcard || !has("case-sensitive")) {
        named.append(meaning(letter));
      }
    }
    String meaning = meaning(residue);
    return !named.isEmpty()
        && !meaning.isEmpty()
        && meaning.chars().allMatch(c -> (named.indexOf("" + (char) c) >= 0) != element.negated());
  }

  private String meaning(char letter) {
    char capital = Character.toUpperCase(letter);
    if (!Character.isLetter(letter) || (!protein && CODES.indexOf(capital) < 0)) {
      return "";
    }
    if (!protein) {
      return has("literal") ? ("" + capital).replace('U', 'T') : MEANINGS[CODES.indexOf(capital)];
    }
    String meaning =
        switch (has("literal") ? ' ' : capital) {
          case 'B' -> "DN";
          case 'Z' -> "EQ";
          case 'J' -> "IL";
          case 'X' -> "ACDEFGHIKLMNOPQRSTUVWY";
          default -> "" + capital;
        };
    return has("il") ? meaning.replace('L', 'I') : meaning;
  }

  private String read(String plus, char strand) {
    if (strand == '+') {
      return plus;
    }
    StringBuilder minus = new StringBuilder();
    plus.chars().forEach(c -> minus.append(complement((char) c)));
    return minus.reverse().toString();
  }

  private char complement(char c) {
    int at = CODES.indexOf(Character.toUpperCase(c));
    char capital = at < 0 ? c : (rna ? "UGCAAYRSWMKVHDBN" : "TGCAAYRSWMKVHDBN").charAt(at);
    return Character.isLowerCase(c) ? Character.toLowerCase(capital) : capital;
  }

  private boolean has(String flag) {
    return options.containsKey(flag);
  }
}
