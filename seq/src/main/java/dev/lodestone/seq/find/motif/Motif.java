package dev.lodestone.seq.find.motif;

import dev.lodestone.seq.pattern.ResidueCodes;
import java.util.ArrayList;
import java.util.List;

/** What is looked for on the plus strand: a pattern, or for the minus strand its mirror image. */
final class Motif {
  /** What must lie at one edge of a hit. */
  enum Edge {
    ANYTHING,

    /** The record ends there. */
    RECORD_END,

    /** The element at that edge matches, or the record ends where it would be: {@code [G>]}. */
    ELEMENT_OR_END
  }

  final int pattern;
  final boolean minus;
  final List<Element> elements;
  final Edge left;
  final Edge right;
  final int minLength;
  final int maxLength;

  private final Pams leftPams;
  private final Pams rightPams;

  /** With {@link Edge#ELEMENT_OR_END}, the element at that edge must occur 0 or 1 times. */
  Motif(
      int pattern,
      boolean minus,
      List<Element> elements,
      Edge left,
      Edge right,
      Pams leftPams,
      Pams rightPams) {
    this.pattern = pattern;
    this.minus = minus;
    this.elements = elements;
    this.left = left;
    this.right = right;
    this.leftPams = leftPams;
    this.rightPams = rightPams;
    int fewest = 0;
    int most = 0;
    for (Element element : elements) {
      fewest += element.min();
      most += element.max();
    }
    minLength = fewest;
    maxLength = most;
  }

  boolean isAnchored() {
    return left != Edge.ANYTHING || right != Edge.ANYTHING;
  }

  /** What each position accepts, if the length is fixed. */
  long[] positions(boolean backwards) {
    long[] positions = new long[minLength];
    int at = 0;
    for (Element element : elements) {
      for (int i = 0; i < element.min(); i++, at++) {
        positions[backwards ? minLength - 1 - at : at] = element.letters();
      }
    }
    return positions;
  }

  Motif reverseComplement() {
    List<Element> mirrored = new ArrayList<>();
    for (int i = elements.size() - 1; i >= 0; i--) {
      Element element = elements.get(i);
      long letters = ResidueCodes.complement(element.letters());
      mirrored.add(new Element(letters, element.min(), element.max(), element.exact()));
    }
    return new Motif(
        pattern,
        !minus,
        mirrored,
        right,
        left,
        rightPams.reverseComplement(),
        leftPams.reverseComplement());
  }

  /** Whether it has the same hits on both strands. */
  boolean isPalindrome() {
    if (isAnchored() && (left != Edge.RECORD_END || right != Edge.RECORD_END)) {
      return false;
    }
    List<Element> runs = runs();
    for (int first = 0, last = runs.size() - 1; first <= last; first++, last--) {
      Element one = runs.get(first);
      Element other = runs.get(last);
      if (one.letters() != ResidueCodes.complement(other.letters())
          || one.min() != other.min()
          || one.max() != other.max()
          || one.exact() != other.exact()) {
        return false;
      }
    }
    return leftPams.mirrors(rightPams);
  }

  /** The elements with like neighbours joined, so that NN(1,2) and N(2,3) look the same. */
  private List<Element> runs() {
    List<Element> runs = new ArrayList<>();
    for (Element element : elements) {
      Element last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (last != null && last.letters() == element.letters() && last.exact() == element.exact()) {
        int min = last.min() + element.min();
        int max = last.max() + element.max();
        runs.set(runs.size() - 1, new Element(last.letters(), min, max, last.exact()));
      } else {
        runs.add(element);
      }
    }
    return runs;
  }

  /** Whether a stretch that matches the elements also has whole PAMs at its edges. */
  boolean hasPams(byte[] text, int start, int end) {
    return leftPams.admit(text, start) && rightPams.admit(text, end - rightPams.length());
  }
}
