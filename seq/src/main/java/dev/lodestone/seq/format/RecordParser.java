package dev.lodestone.seq.format;

import dev.lodestone.seq.io.InputException;

/** Turns bytes into records and residues, a block at a time. A block may end at any byte. */
public interface RecordParser {
  /**
   * Fills in the block between {@link RecordBlock#begin} and {@link RecordBlock#end}, and moves
   * {@code state} to the block's end. Residues are letters and {@code - . *}.
   */
  void parse(RecordBlock block, ParseState state) throws InputException;

  /**
   * The array that holds the id of a record which begins in the block last parsed. Ids are asked
   * for, not stored, because most records have no hit.
   */
  byte[] idBytes(int record);

  int idStart(int record);

  int idEnd(int record);
}
