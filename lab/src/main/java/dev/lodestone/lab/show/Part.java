package dev.lodestone.lab.show;

/** A piece of a report. */
public interface Part {
  /** Returns the piece as markup, with all of its text escaped. */
  String html();
}
