package dev.lodestone.seq.column;

import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.pattern.list.NamedPattern;

/** The name and text of each pattern as rows show them, made when first needed. Thread-safe. */
public final class PatternLabels {
  /** In a longer list, patterns share the places. */
  private static final int MAX_PLACES = 1 << 18;

  private final PatternSet patterns;

  /** Threads may race to fill a place: a label's final fields make that safe. */
  private final Label[] places;

  /** Name and text lie in one array, so that a row of a long list costs one cache miss less. */
  static final class Label {
    private final int pattern;
    private final byte[] bytes;
    private final int nameLength;

    private Label(int pattern, NamedPattern named) {
      RowBuffer both = new RowBuffer().name(named.name());
      this.pattern = pattern;
      this.nameLength = both.size();
      this.bytes = both.name(named.text()).toArray();
    }

    void putName(RowBuffer out) {
      out.put(bytes, 0, nameLength);
    }

    void putText(RowBuffer out) {
      out.put(bytes, nameLength, bytes.length);
    }
  }

  public PatternLabels(PatternSet patterns) {
    this.patterns = patterns;
    this.places = new Label[Math.min(patterns.size(), MAX_PLACES)];
  }

  Label of(int pattern) {
    Label label = places[pattern % MAX_PLACES];
    if (label == null || label.pattern != pattern) {
      label = new Label(pattern, patterns.get(pattern));
      places[pattern % MAX_PLACES] = label;
    }
    return label;
  }
}
