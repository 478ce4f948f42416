package dev.lodestone.seq.report;

import dev.lodestone.seq.pattern.Matcher;
import dev.lodestone.seq.pattern.Needles;
import dev.lodestone.seq.pattern.Patterns;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.scan.Window;

/** Turns the hits of one thread's window into text. */
final class RowFormat {
  private final Layout layout;
  private final Labels labels;
  private final Matcher matcher;
  private final Needles needles;
  private final Window window;
  private final Rows rows;
  private final byte[] fileField;

  RowFormat(Layout layout, Labels labels, SequenceFile file, Window window, Rows rows) {
    this.layout = layout;
    this.labels = labels;
    this.matcher = file.matcher();
    this.needles = matcher.needles();
    this.window = window;
    this.rows = rows;
    this.fileField = new Rows().put('\t').name(file.name(), true).toArray();
  }

  static String header(Layout layout, Patterns patterns) {
    if (layout.style() != Layout.Style.TABLE) {
      return "";
    }
    return "seqID\tpatternName\tpattern\tstrand\tstart\tend"
        + (layout.hideMatched() ? "" : "\tmatched")
        + (patterns.settings().countsMismatches() ? "\tmismatches" : "")
        + (layout.flank() > 0 ? "\tleft\tright" : "")
        + (layout.withFile() ? "\tfile" : "")
        + "\n";
  }

  /** Puts a hit, and returns whether that took two rows. */
  boolean put(int record, int index, int needle) {
    long start = window.position(record, index);
    long end = start + needles.length(needle);
    // Tools that read BED and GTF skip a feature that ends beyond its sequence.
    int pastOrigin =
        layout.style() == Layout.Style.TABLE
            ? 0
            : index + needles.length(needle) - window.end(record);
    if (pastOrigin <= 0) {
      putRow(record, index, needle, start, end);
      return false;
    }
    putRow(record, index, needle, start, end - pastOrigin);
    putRow(record, index, needle, 0, pastOrigin);
    return true;
  }

  private void putRow(int record, int index, int needle, long start, long end) {
    char strand = needles.isMinus(needle) ? '-' : '+';
    byte[] label = labels.of(needles.pattern(needle));
    rows.id(window.block(), record, layout.style() == Layout.Style.TABLE);
    switch (layout.style()) {
      case TABLE -> {
        rows.put(label).put(strand).put('\t').number(start + 1).put('\t').number(end);
        putColumns(record, index, needle);
      }
      case BED -> {
        rows.put('\t').number(start).put('\t').number(end).put(label);
        rows.number(mismatches(index, needle)).put('\t').put(strand);
      }
      case GTF -> {
        rows.put("\tlodestone\tlocation\t").number(start + 1).put('\t').number(end).put('\t');
        rows.number(mismatches(index, needle)).put('\t').put(strand).put(label);
      }
    }
    rows.put('\n');
  }

  private void putColumns(int record, int index, int needle) {
    int length = needles.length(needle);
    if (!layout.hideMatched()) {
      rows.put('\t');
      putResidues(needle, index, length);
    }
    if (matcher.settings().countsMismatches()) {
      rows.put('\t').number(mismatches(index, needle));
    }
    if (layout.flank() > 0) {
      boolean minus = needles.isMinus(needle);
      putFlank(record, index, needle, minus);
      putFlank(record, index, needle, !minus);
    }
    if (layout.withFile()) {
      rows.put(fileField);
    }
  }

  /** Puts the flank that lies after the hit, or before it, on the plus strand. */
  private void putFlank(int record, int index, int needle, boolean after) {
    rows.put('\t');
    int first = window.start(record);
    int end = window.end(record);
    int hitEnd = index + needles.length(needle);
    if (!window.isCircular()) {
      int length = Math.min(layout.flank(), after ? end - hitEnd : index - first);
      putResidues(needle, after ? hitEnd : index - length, length);
      return;
    }
    // Round the origin, but not back into the hit.
    int length = Math.min(layout.flank(), end - first - needles.length(needle));
    int from = first + Math.floorMod((after ? hitEnd : index - length) - first, end - first);
    int beforeOrigin = Math.min(length, end - from);
    if (needles.isMinus(needle)) {
      putResidues(needle, first, length - beforeOrigin);
      putResidues(needle, from, beforeOrigin);
    } else {
      putResidues(needle, from, beforeOrigin);
      putResidues(needle, first, length - beforeOrigin);
    }
  }

  private void putResidues(int needle, int from, int length) {
    int at = rows.reserve(length);
    matcher.read(needle, window.text(), from, length, rows.bytes(), at);
  }

  private int mismatches(int index, int needle) {
    return matcher.settings().maxMismatches() == 0
        ? 0
        : needles.mismatches(needle, window.text(), index);
  }
}
