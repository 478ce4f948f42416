package dev.lodestone.seq.find.regex;

import dev.lodestone.seq.find.motif.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * A motif with which every match of an expression begins, so that text can be skipped. That of
 * {@code TTG.{2,4}(TA|CA)G+C} is {@code TTG-N(2,4)-[TC]AG}: it ends at the first repeat without a
 * bound.
 *
 * <p>Some instructions lie on every path to a match. The stretch from one to the next has a least
 * and a greatest length, and up to the least each position has a set of symbols.
 */
final class Outline {
  /** A stretch that can be longer than this is taken to have no bound. */
  private static final int MAX_STRETCH = 2000;

  private static final long ANY = -1;

  /** The elements, with {@link ResidueBits} in place of letters. */
  private final List<Element> elements = new ArrayList<>();

  /** Whether it is the outline of whole matches, and not just of their beginnings. */
  final boolean isWhole;

  /** The most residues that it covers. */
  int length;

  Outline(Program program) {
    List<Integer> required = required(program);
    Closure closure = new Closure(program);
    boolean bounded = true;
    for (int i = 1; i < required.size() && bounded; i++) {
      bounded = addStretch(program, closure, required.get(i - 1), required.get(i));
    }
    isWhole = bounded;
  }

  /** The elements for a strand on which each residue is read as a table says. */
  List<Element> elements(byte[] reading) {
    List<Element> read = new ArrayList<>();
    for (Element element : elements) {
      long letters = ResidueBits.asLetters(element.letters(), reading);
      read.add(new Element(letters, element.min(), element.max(), true));
    }
    return read;
  }

  /** Returns whether the stretch has a bound. */
  private boolean addStretch(Program program, Closure closure, int from, int goal) {
    int[] layer = {from};
    int least = -1;
    int most = 0;
    for (int depth = 0; layer.length > 0; depth++) {
      if (depth > Math.min(MAX_STRETCH, program.size())) {
        return false;
      }
      if (closure.walk(layer, -1, goal)) {
        least = least < 0 ? depth : least;
        most = depth;
      }
      if (least < 0) {
        long symbols = 0;
        for (int i = 0; i < closure.count; i++) {
          symbols |= program.symbols[closure.takers[i]];
        }
        add(symbols, 1, 1);
      }
      layer = closure.after(ANY);
    }
    if (least >= 0 && most > least) {
      add(ANY, 0, most - least);
    }
    return true;
  }

  private void add(long symbols, int min, int max) {
    length += max;
    int last = elements.size() - 1;
    if (last >= 0 && elements.get(last).letters() == symbols) {
      Element run = elements.get(last);
      elements.set(last, new Element(symbols, run.min() + min, run.max() + max, true));
    } else {
      elements.add(new Element(symbols, min, max, true));
    }
  }

  /** The instructions on every path to the match, in order: those that no detour gets round. */
  private static List<Integer> required(Program program) {
    List<Integer> path = program.pathToMatch(ANY);
    int[] placeOnPath = new int[program.size()];
    Arrays.fill(placeOnPath, -1);
    for (int place = 0; place < path.size(); place++) {
      placeOnPath[path.get(place)] = place;
    }
    List<Integer> required = new ArrayList<>();
    boolean[] seen = new boolean[program.size()];
    Deque<Integer> detour = new ArrayDeque<>();
    int furthest = 0;
    for (int place = 0; place < path.size(); place++) {
      if (furthest == place) {
        required.add(path.get(place));
      }
      detour.add(path.get(place));
      while (!detour.isEmpty()) {
        for (int next : program.successors(detour.remove())) {
          furthest = Math.max(furthest, placeOnPath[next]);
          if (placeOnPath[next] < 0 && !seen[next]) {
            seen[next] = true;
            detour.add(next);
          }
        }
      }
    }
    return required;
  }
}
