package dev.lodestone.scan;

/** What is known of the input after a stream's latest window. */
public enum Arrival {
  /** More is at hand, so matches near the window's end can wait for it. */
  CONTINUES,

  /** More may be long in coming, so every match that is certain must be reported now. */
  PAUSED,

  ENDED
}
