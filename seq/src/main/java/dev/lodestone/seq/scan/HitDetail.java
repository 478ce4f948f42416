package dev.lodestone.seq.scan;

/**
 * What will be asked about each hit besides its place, pattern and strand.
 *
 * @param errors whether its errors will be
 * @param flank how many residues on either side of it will be read
 */
public record HitDetail(boolean errors, int flank) {
  public static final HitDetail NONE = new HitDetail(false, 0);
  public static final HitDetail ERRORS = new HitDetail(true, 0);
}
