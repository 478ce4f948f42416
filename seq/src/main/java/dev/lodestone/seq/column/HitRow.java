package dev.lodestone.seq.column;

import dev.lodestone.seq.scan.HitBuffer;
import dev.lodestone.seq.scan.Window;

/** What the {@link HitColumn}s read: the present hit of one thread's buffer, and its setting. */
public final class HitRow {
  final HitBuffer hit;
  final byte[] file;
  private final PatternLabels labels;
  private final int flank;

  /** The hit's scan must provide {@code flank} residues on either side. */
  public HitRow(HitBuffer hit, String file, PatternLabels labels, int flank) {
    this.hit = hit;
    this.file = new RowBuffer().name(file).toArray();
    this.labels = labels;
    this.flank = flank;
  }

  public char strand() {
    return hit.isMinus() ? '-' : '+';
  }

  PatternLabels.Label label() {
    return labels.of(hit.pattern());
  }

  /** Puts a part of the window's text as the hit's strand reads it. */
  void putResidues(int from, int length, RowBuffer out) {
    int at = out.reserve(length);
    hit.search().read(hit.isMinus(), hit.window().text(), from, length, out.bytes(), at);
  }

  /** Puts the flank that lies after the hit, or before it, on the plus strand. */
  void putFlank(boolean after, RowBuffer out) {
    Window window = hit.window();
    int first = window.start(hit.record());
    int end = window.end(hit.record());
    if (!window.isCircular(hit.record())) {
      int length = Math.min(flank, after ? end - hit.to() : hit.from() - first);
      putResidues(after ? hit.to() : hit.from() - length, length, out);
      return;
    }
    // Round the origin, but not back into the hit.
    int length = Math.min(flank, end - first - (hit.to() - hit.from()));
    int from = first + Math.floorMod((after ? hit.to() : hit.from() - length) - first, end - first);
    int beforeOrigin = Math.min(length, end - from);
    if (hit.isMinus()) {
      putResidues(first, length - beforeOrigin, out);
      putResidues(from, beforeOrigin, out);
    } else {
      putResidues(from, beforeOrigin, out);
      putResidues(first, length - beforeOrigin, out);
    }
  }
}
