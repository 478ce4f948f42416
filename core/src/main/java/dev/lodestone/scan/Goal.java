package dev.lodestone.scan;

/** What a scan is for, and so what its outcome is. */
public enum Goal {
  /** A listener hears every match. The outcome is -1 if it stopped the scan, and otherwise 0. */
  EVERY,

  /** The outcome is the number of matches. */
  COUNT,

  /** The outcome is the start of the first match, or -1. */
  FIRST,

  /** The outcome is the start of whichever match is certain soonest, or -1. */
  ANY,

  /** The outcome is the start of the last match, or -1. */
  LAST;

  boolean needsOneMatch() {
    return this == FIRST || this == ANY;
  }
}
