package dev.lodestone.seq.pattern.list;

import org.jspecify.annotations.Nullable;

/** What {@link Notation} makes of one typed pattern. Its steps fill it in. */
final class Reading {
  /** A second way to read the pattern. One warning is given for each topic. */
  record Doubt(String topic, String message) {}

  /** What is searched. */
  String text;

  /** The name of a pattern that has none. */
  String name;

  /** See {@link NamedPattern#nucleotidesOnly}. */
  boolean nucleotidesOnly;

  @Nullable Doubt doubt;

  Reading(String typed) {
    text = typed;
    name = typed;
  }

  /** The text for a message: in quotes, and shortened if it is long. */
  static String quote(String text) {
    return "'" + (text.length() > 40 ? text.substring(0, 37) + "..." : text) + "'";
  }
}
