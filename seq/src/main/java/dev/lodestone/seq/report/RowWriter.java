package dev.lodestone.seq.report;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lodestone.seq.column.HitColumn;
import dev.lodestone.seq.column.HitRow;
import dev.lodestone.seq.column.PatternLabels;
import dev.lodestone.seq.column.RowBuffer;
import dev.lodestone.seq.scan.HitBuffer;
import java.util.StringJoiner;

/** Lays the columns of one thread's hits out as a table, BED, GTF or FASTA. */
final class RowWriter {
  private static final byte[] GTF_TYPE = "\tlodestone\tlocation\t".getBytes(US_ASCII);
  private static final byte[] GTF_NAME = "\t.\tgene_id \"".getBytes(US_ASCII);

  private final RowLayout.Style style;
  private final HitColumn[] columns;
  private final HitBuffer hit;
  private final HitRow row;
  private final RowBuffer out;

  RowWriter(RowLayout layout, HitBuffer hit, String file, PatternLabels labels, RowBuffer out) {
    this.style = layout.style();
    this.columns = layout.columns().toArray(new HitColumn[0]);
    this.hit = hit;
    this.row = new HitRow(hit, file, labels, layout.flank());
    this.out = out;
  }

  static String header(RowLayout layout) {
    if (!layout.style().isTable()) {
      return "";
    }
    StringJoiner header = new StringJoiner("\t", "", "\n");
    for (HitColumn column : layout.columns()) {
      header.add(column.heading);
    }
    return header.toString();
  }

  /** Puts the present hit, and returns whether that took two lines. */
  boolean put() {
    if (style.isTable()) {
      putCells();
      return false;
    }
    if (style == RowLayout.Style.FASTA) {
      putRecord();
      return true;
    }
    // Tools that read BED and GTF skip a feature that ends beyond its sequence.
    int pastOrigin = Math.max(0, hit.to() - hit.window().end(hit.record()));
    putFeature(hit.start(), hit.end() - pastOrigin);
    if (pastOrigin > 0) {
      putFeature(1, pastOrigin);
    }
    return pastOrigin > 0;
  }

  private void putCells() {
    for (int i = 0; i < columns.length; i++) {
      int from = out.size();
      columns[i].put(row, out);
      out.cellFrom(from).put(i + 1 < columns.length ? '\t' : '\n');
    }
  }

  /** The id is the hit's place, so that the hits of one record can be told apart. */
  private void putRecord() {
    HitColumn.SEQ_ID.put(row, out.put('>'));
    out.put(':').number(hit.start()).put('-').number(hit.end());
    HitColumn.STRAND.put(row, out.put('('));
    HitColumn.PATTERN_NAME.put(row, out.put(')').put(' '));
    HitColumn.MATCHED.put(row, out.put('\n'));
    out.put('\n');
  }

  private void putFeature(long start, long end) {
    HitColumn.SEQ_ID.put(row, out);
    if (style == RowLayout.Style.BED) {
      out.put('\t').number(start - 1).put('\t').number(end).put('\t');
      HitColumn.PATTERN_NAME.put(row, out);
      putScoreAndStrand();
    } else {
      out.put(GTF_TYPE).number(start).put('\t').number(end);
      putScoreAndStrand();
      int name = out.put(GTF_NAME).size();
      HitColumn.PATTERN_NAME.put(row, out);
      out.attributeFrom(name).put('"').put(';');
    }
    out.put('\n');
  }

  private void putScoreAndStrand() {
    out.put('\t').number(hit.errors()).put('\t');
    HitColumn.STRAND.put(row, out);
  }
}
