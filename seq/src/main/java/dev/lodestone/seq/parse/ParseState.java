package dev.lodestone.seq.parse;

import java.io.Serializable;

/**
 * All that a parser carries from one block to the next.
 *
 * <p>A stretch of a file can be parsed before what precedes it is known: start from {@link
 * #atBoundary}, and the state that results is a summary of the stretch. {@link #append} then adds
 * the summaries up in file order.
 */
public final class ParseState implements Serializable {
  private static final long serialVersionUID = 1;

  Place place = Place.LINE_START;

  /** The last byte was a CR, so an LF that comes next ends no further line. */
  boolean afterCr;

  /** Line ends passed. */
  long lines;

  /** Records begun. The last of them is the open record, which the other fields describe. */
  long records;

  /** Replaced, never changed, so it can be shared. */
  byte[] id = {};

  /** The block ended within the id, or in the blanks before it. */
  boolean inId;

  long residues;

  /**
   * Bytes so far of the mark, header, id on the + line, or present line of qualities; letters so
   * far of a FASTA line that begins with {@code !}.
   */
  long column;

  long qualities;

  /** The first byte of the present line of qualities. */
  byte qualityLead;

  /** An earlier line of this read's qualities looked like a header. */
  boolean passedHeader;

  ParseState() {}

  /** The state at a {@link Format#boundary}, with nothing counted yet. */
  public static ParseState atBoundary() {
    return new ParseState();
  }

  /** The state inside a FASTA sequence line, with nothing counted yet. */
  public static ParseState inSequence() {
    ParseState state = new ParseState();
    state.place = Place.SEQUENCE;
    return state;
  }

  /** Whether a summary that was begun from {@code assumed} may be appended to this state. */
  public boolean agreesWith(ParseState assumed) {
    return place == assumed.place && afterCr == assumed.afterCr;
  }

  /** Moves this state past the stretch that {@code summary} describes. */
  public void append(ParseState summary) {
    if (summary.records > 0) {
      id = summary.id;
      residues = 0;
    }
    lines += summary.lines;
    records += summary.records;
    residues += summary.residues;
    place = summary.place;
    afterCr = summary.afterCr;
    inId = summary.inId;
    column = summary.column;
    qualities = summary.qualities;
    qualityLead = summary.qualityLead;
    passedHeader = summary.passedHeader;
  }

  public ParseState copy() {
    ParseState copy = new ParseState();
    copy.id = id;
    copy.append(this);
    return copy;
  }
}
