package dev.lodestone.seq;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One place where a pattern occurs: a row of {@code lodestone locate} or {@code amplicon}. Hits are
 * immutable, and equal when all their values are.
 *
 * <p>Positions count from 1, include both ends, and are those of the plus strand whichever strand
 * the hit is on.
 *
 * <p>A primer pair's product is a hit too. Its pattern is {@code FORWARD-REVERSE}, with commas
 * between alternates, and its errors are those of both primers.
 */
public final class Hit {
  // Not a record, whose public constructor would stop hits from gaining a value.
  private final String seqId;
  private final String patternName;
  private final String pattern;
  private final Strand strand;
  private final long start;
  private final long end;
  private final String matched;
  private final int errors;
  private final int forwardErrors;
  private final int reverseErrors;
  private final @Nullable String cigar;

  Hit(
      String seqId,
      String patternName,
      String pattern,
      Strand strand,
      long start,
      long end,
      String matched,
      int errors,
      int forwardErrors,
      int reverseErrors,
      @Nullable String cigar) {
    this.seqId = seqId;
    this.patternName = patternName;
    this.pattern = pattern;
    this.strand = strand;
    this.start = start;
    this.end = end;
    this.matched = matched;
    this.errors = errors;
    this.forwardErrors = forwardErrors;
    this.reverseErrors = reverseErrors;
    this.cigar = cigar;
  }

  /** Returns the first word of the record's header, or the id that was given with a string. */
  public String seqId() {
    return seqId;
  }

  /** Returns the pattern's name. A pattern that was given none is named by its own text. */
  public String patternName() {
    return patternName;
  }

  /** Returns the pattern that was searched for, without any cut marks or modifications. */
  public String pattern() {
    return pattern;
  }

  /** Returns the strand on which the pattern reads as it is written. */
  public Strand strand() {
    return strand;
  }

  /** Returns the hit's lowest position. */
  public long start() {
    return start;
  }

  /** Returns the hit's highest position. Across an origin, it exceeds the record's length. */
  public long end() {
    return end;
  }

  /** Returns the residues in the case of the text; on the minus strand, reverse-complemented. */
  public String matched() {
    return matched;
  }

  /** Returns the number of mismatches or edits between the pattern and {@link #matched}. */
  public int errors() {
    return errors;
  }

  /** Returns those of the {@link #errors} that are in a product's forward primer, or else 0. */
  public int forwardErrors() {
    return forwardErrors;
  }

  /** Returns those of the {@link #errors} that are in a product's reverse primer, or else 0. */
  public int reverseErrors() {
    return reverseErrors;
  }

  /**
   * Returns a best alignment of the pattern, as the query, with {@link #matched}, such as {@code
   * 4=1X5=}. It is empty unless the builder asked for it.
   */
  public Optional<String> cigar() {
    return Optional.ofNullable(cigar);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hit that
        && start == that.start
        && end == that.end
        && strand == that.strand
        && errors == that.errors
        && forwardErrors == that.forwardErrors
        && reverseErrors == that.reverseErrors
        && seqId.equals(that.seqId)
        && patternName.equals(that.patternName)
        && pattern.equals(that.pattern)
        && matched.equals(that.matched)
        && Objects.equals(cigar, that.cigar);
  }

  @Override
  public int hashCode() {
    return Objects.hash(seqId, patternName, strand == Strand.PLUS, start, end);
  }

  /** Returns a line for people to read, such as {@code EcoRI chr1:3-8(+) GAATTC}. */
  @Override
  public String toString() {
    String place = seqId + ":" + start + "-" + end + (strand == Strand.PLUS ? "(+)" : "(-)");
    return patternName + " " + place + " " + matched;
  }
}
