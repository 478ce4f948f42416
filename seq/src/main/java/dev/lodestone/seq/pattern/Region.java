package dev.lodestone.seq.pattern;

/**
 * The part of each record that is searched, in the direction of the strand. Both ends are included.
 * Positions count from 1, or from the record's end if negative, so that -1 is the last residue.
 */
public record Region(int first, int last) {
  /** So many residues are held back until it is known where their record ends. */
  private static final int MAX_DISTANCE = 1_000_000;

  private static final String EXAMPLES =
      "use --region 1:12 for the first 12 residues, or -12:-1 for the last 12";

  /** Throws a {@link SettingsException} if the two make no region. */
  public Region {
    String region = "the region " + first + ":" + last;
    if (first == 0 || last == 0) {
      throw new SettingsException(region + " has a 0, but positions count from 1; " + EXAMPLES);
    }
    if (Math.max(Math.abs((long) first), Math.abs((long) last)) > MAX_DISTANCE) {
      throw new SettingsException(
          region + " is past the limit of 1,000,000 either way; end --region with -1 to go on");
    }
    if (first < 0 && last > 0) {
      throw new SettingsException(
          region + " begins from the record's end but ends from its start; " + EXAMPLES);
    }
    if (first > last && (first < 0 || last > 0)) {
      throw new SettingsException(region + " ends before it begins; " + EXAMPLES);
    }
  }

  /** Reads {@code A:B}, or throws a {@link SettingsException}. */
  public static Region parse(String text) {
    int colon = text.indexOf(':');
    try {
      return new Region(
          Integer.parseInt(text.substring(0, Math.max(colon, 0))),
          Integer.parseInt(text.substring(colon + 1)));
    } catch (NumberFormatException e) {
      throw new SettingsException(
          "a region is two positions, up to 1,000,000 either way, with a colon between; "
              + EXAMPLES,
          e);
    }
  }

  /** Where the region begins in a record of this length, from 0. */
  public long from(long length) {
    return first > 0 ? Math.min(first - 1, length) : Math.max(length + first, 0);
  }

  /** Where it ends, exclusive. It is empty if that is not after {@link #from}. */
  public long to(long length) {
    return last > 0 ? Math.min(last, length) : Math.max(length + last + 1, 0);
  }

  /** The furthest that either bound lies from the end of the record that it is counted from. */
  public int reach() {
    return Math.max(Math.abs(first), Math.abs(last));
  }
}
