package dev.lodestone.seq.report;

import dev.lodestone.seq.pattern.Patterns;
import dev.lodestone.seq.pattern.list.NamedPattern;

/** The part of a row that depends on the pattern alone, made when first needed. Thread-safe. */
final class Labels {
  /** In a longer list, patterns share the places. */
  private static final int MAX_PLACES = 1 << 18;

  private final Patterns patterns;
  private final Layout.Style style;

  /** Threads may race to fill a place: a label's final fields make that safe. */
  private final Label[] places;

  private static final class Label {
    final int pattern;
    final byte[] text;

    Label(int pattern, byte[] text) {
      this.pattern = pattern;
      this.text = text;
    }
  }

  Labels(Patterns patterns, Layout.Style style) {
    this.patterns = patterns;
    this.style = style;
    this.places = new Label[Math.min(patterns.size(), MAX_PLACES)];
  }

  /** The pattern's fields, with the tabs around them. */
  byte[] of(int pattern) {
    Label label = places[pattern % MAX_PLACES];
    if (label == null || label.pattern != pattern) {
      label = new Label(pattern, render(patterns.get(pattern)).toArray());
      places[pattern % MAX_PLACES] = label;
    }
    return label.text;
  }

  private Rows render(NamedPattern pattern) {
    Rows label = new Rows().put('\t');
    return switch (style) {
      case TABLE -> label.name(pattern.name(), true).put('\t').put(pattern.text()).put('\t');
      case BED -> label.name(pattern.name(), false).put('\t');
      case GTF -> label.put(".\tgene_id ").attribute(pattern.name()).put(';');
    };
  }
}
