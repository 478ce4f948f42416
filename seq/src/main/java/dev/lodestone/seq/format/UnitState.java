package dev.lodestone.seq.format;

import java.util.Arrays;

/**
 * The state of a {@link UnitParser}, with the start of a unit that the last block left unfinished.
 * That buffer is changed in place, so copy only a state that has not been parsed with.
 */
public class UnitState extends ParseState {
  private static final long serialVersionUID = 1;

  byte[] held = {};
  int heldLength;

  void hold(byte[] bytes, int from, int to) {
    int length = heldLength + to - from;
    if (length > held.length) {
      held = Arrays.copyOf(held, length + length / 4);
    }
    System.arraycopy(bytes, from, held, heldLength, to - from);
    heldLength = length;
  }

  @Override
  public boolean agreesWith(ParseState assumed) {
    return heldLength == 0;
  }

  @Override
  public void append(ParseState summary) {
    super.append(summary);
    UnitState later = (UnitState) summary;
    hold(later.held, 0, later.heldLength);
  }
}
