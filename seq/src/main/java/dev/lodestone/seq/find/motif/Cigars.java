package dev.lodestone.seq.find.motif;

import dev.lodestone.seq.pattern.Letters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Aligns hits with their motifs, which have a fixed length, in the pattern's direction. */
final class Cigars {
  private final Map<Integer, Motif> byTrack = new HashMap<>();
  private final boolean allowsGaps;

  Cigars(List<Motif> motifs, boolean allowsGaps) {
    this.allowsGaps = allowsGaps;
    for (Motif motif : motifs) {
      byTrack.put(2 * motif.pattern + (motif.minus ? 1 : 0), motif);
    }
  }

  String of(byte[] text, int from, int to, int pattern, boolean minus) {
    Motif motif = byTrack.get(2 * pattern + (minus ? 1 : 0));
    if (motif == null) {
      throw new IllegalArgumentException("pattern " + pattern + " has no hits on that strand");
    }
    long[] positions = motif.positions(minus);
    long[] residues = new long[to - from];
    for (int i = 0; i < residues.length; i++) {
      residues[i] = Letters.of(text[minus ? to - 1 - i : from + i]);
    }
    return counted(allowsGaps ? withGaps(positions, residues) : withoutGaps(positions, residues));
  }

  private static StringBuilder withoutGaps(long[] positions, long[] residues) {
    StringBuilder steps = new StringBuilder();
    for (int i = 0; i < positions.length; i++) {
      steps.append((positions[i] & residues[i]) == 0 ? 'X' : '=');
    }
    return steps;
  }

  /** Goes back from the end and takes a gap only where it must, so gaps lie early. */
  private static StringBuilder withGaps(long[] positions, long[] residues) {
    int[][] costs = new int[positions.length + 1][residues.length + 1];
    for (int i = 0; i <= positions.length; i++) {
      for (int j = 0; j <= residues.length; j++) {
        costs[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    costs[i - 1][j - 1] + ((positions[i - 1] & residues[j - 1]) == 0 ? 1 : 0),
                    Math.min(costs[i - 1][j], costs[i][j - 1]) + 1);
      }
    }
    StringBuilder steps = new StringBuilder();
    for (int i = positions.length, j = residues.length; i > 0 || j > 0; ) {
      boolean same = i > 0 && j > 0 && (positions[i - 1] & residues[j - 1]) != 0;
      if (i > 0 && j > 0 && costs[i][j] == costs[i - 1][j - 1] + (same ? 0 : 1)) {
        steps.append(same ? '=' : 'X');
        i--;
        j--;
      } else if (i > 0 && costs[i][j] == costs[i - 1][j] + 1) {
        steps.append('I');
        i--;
      } else {
        steps.append('D');
        j--;
      }
    }
    return steps.reverse();
  }

  private static String counted(StringBuilder steps) {
    StringBuilder cigar = new StringBuilder();
    for (int from = 0, to = 0; from < steps.length(); from = to) {
      while (to < steps.length() && steps.charAt(to) == steps.charAt(from)) {
        to++;
      }
      cigar.append(to - from).append(steps.charAt(from));
    }
    return cigar.toString();
  }
}
