package dev.lodestone.seq.format;

import dev.lodestone.seq.io.Warnings;
import java.io.Serializable;

/**
 * All that a parser carries from one block to the next. A format adds its own fields in a subclass;
 * their values must be immutable, or replaced and never changed, because {@link #copy} is shallow.
 *
 * <p>In a {@link SplittableFormat}, a stretch of a file can be parsed before what precedes it is
 * known: start from an assumed state, and the state that results is a summary of the stretch.
 * {@link #append} then adds the summaries up in file order.
 */
public class ParseState implements Cloneable, Serializable {
  private static final long serialVersionUID = 1;

  /** Line ends passed. */
  public long lines;

  /** Records begun. The last of them is the open record, which the other fields describe. */
  public long records;

  public byte[] id = {};
  public long residues;
  public boolean circular;

  /** Whether a summary that was begun from {@code assumed} may be appended to this state. */
  public boolean agreesWith(ParseState assumed) {
    return false;
  }

  /** Moves this state past the stretch that {@code summary} describes. */
  public void append(ParseState summary) {
    if (summary.records > 0) {
      id = summary.id;
      circular = summary.circular;
      residues = 0;
    }
    lines += summary.lines;
    records += summary.records;
    residues += summary.residues;
  }

  /** Tells what was odd in the records passed. It is called once, when the scan has ended. */
  public void warn(String file, Warnings warnings) {}

  public final ParseState copy() {
    try {
      return (ParseState) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
