package dev.lodestone.spark.split;

import dev.lodestone.seq.format.ParseState;
import java.io.Serializable;

/** What a {@link Survey} learnt about one wished-for cut. */
public abstract sealed class Finding implements Serializable {
  private static final long serialVersionUID = 1;

  private Finding() {}

  /** The cut is known whatever came before. */
  static final class Known extends Finding {
    private static final long serialVersionUID = 1;

    final Cut cut;

    Known(Cut cut) {
      this.cut = cut;
    }
  }

  /** No record begins since the cut before: the summary holds if the state there is as assumed. */
  static final class Continued extends Finding {
    private static final long serialVersionUID = 1;

    final ParseState assumed;
    final ParseState summary;
    final long spot;

    Continued(ParseState assumed, ParseState summary, long spot) {
      this.assumed = assumed;
      this.summary = summary;
      this.spot = spot;
    }
  }

  /** No cut can be made here. If damage is the reason, the scan will come upon it. */
  static final class Unknown extends Finding {
    private static final long serialVersionUID = 1;
  }
}
