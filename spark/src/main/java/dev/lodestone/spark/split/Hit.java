package dev.lodestone.spark.split;

import dev.lodestone.seq.scan.Window;

/** The present hit of a scan. Each value is worked out only when it is asked for. */
public final class Hit {
  private final Matcher matcher;
  private final Needles needles;
  private final Window window;
  private final HitCursor cursor;

  private byte[] id = {};
  private long idRecord = -1;

  Hit(Matcher matcher, Window window, HitCursor cursor) {
    this.matcher = matcher;
    this.needles = matcher.needles();
    this.window = window;
    this.cursor = cursor;
  }

  /** The record's id. Its hits share the array, which is never changed. */
  public byte[] id() {
    long record = window.block().number(cursor.record());
    if (record != idRecord) {
      id = window.block().id(cursor.record());
      idRecord = record;
    }
    return id;
  }

  /** The pattern's index among those given. */
  public int pattern() {
    return needles.pattern(cursor.needle());
  }

  public boolean isMinus() {
    return needles.isMinus(cursor.needle());
  }

  /** The first position, from 1. */
  public long start() {
    return window.position(cursor.record(), cursor.start()) + 1;
  }

  /** The last position. */
  public long end() {
    return start() + needles.length(cursor.needle()) - 1;
  }

  /** The residues as the hit's strand reads them. */
  public byte[] matched() {
    byte[] residues = new byte[needles.length(cursor.needle())];
    matcher.read(cursor.needle(), window.text(), cursor.start(), residues.length, residues, 0);
    return residues;
  }

  public int mismatches() {
    return matcher.settings().maxMismatches() == 0
        ? 0
        : needles.mismatches(cursor.needle(), window.text(), cursor.start());
  }
}
