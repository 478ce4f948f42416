package dev.lodestone.seq.find;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.pattern.PatternSet;

/**
 * Patterns whose syntax has been checked, before it is known whether they will be searched for in
 * nucleotides or in protein.
 */
public interface FinderFactory {
  /** Whether all letters of the patterns are nucleotide codes. It decides for an empty file. */
  boolean fitsNucleotides();

  /**
   * Compiles the patterns.
   *
   * @param typeClause says in an error why the type is what it is: "x.fa looks like DNA"
   * @throws InputException as {@link PatternSet#refusal}, if a pattern does not suit the type
   */
  Finder compile(boolean protein, String typeClause, Warnings warnings) throws InputException;
}
