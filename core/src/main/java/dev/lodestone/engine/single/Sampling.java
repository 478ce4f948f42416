package dev.lodestone.engine.single;

/**
 * The plan to sample the text for one needle of eight positions or more.
 *
 * @param q the length of a sample, eight at most
 * @param stride the distance between samples; {@code stride + q - 1} fits the needle
 * @param keyMask the bits of a byte in which all members of each of the needle's classes agree
 */
public record Sampling(int q, int stride, int keyMask) {
  @Override
  public String toString() {
    return "sampling " + q + " bytes in steps of " + stride;
  }
}
