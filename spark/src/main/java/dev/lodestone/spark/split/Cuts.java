package dev.lodestone.spark.split;

import dev.lodestone.seq.format.ParseState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds up the findings of a file, in constant time for each. */
public final class Cuts {

  private Cuts() {}

  /**
   * The splits of a file, in order.
   *
   * @param findings those of consecutive offsets, the first of which was surveyed back to 0
   */
  public static List<Split> splits(Head head, List<Finding> findings) {
    List<Split> splits = new ArrayList<>();
    Cut from = head.first;
    Cut known = null;
    for (Finding finding : findings) {
      known = resolve(finding, known);
      Cut cut = known;
      if (cut != null && cut.recordStart() != null && cut.position() < head.firstCutPosition) {
        cut = cut.recordStart();
      }
      if (cut != null && cut.spot() > from.spot()) {
        splits.add(new Split(head, from, cut));
        from = cut;
      }
    }
    splits.add(new Split(head, from, null));
    return splits;
  }

  private static @Nullable Cut resolve(Finding finding, @Nullable Cut before) {
    if (finding instanceof Finding.Known known) {
      return known.cut;
    }
    if (finding instanceof Finding.Continued next && before != null) {
      if (next.spot == before.spot()) {
        return before;
      }
      if (before.state().agreesWith(next.assumed)) {
        ParseState state = before.state().copy();
        state.append(next.summary);
        return new Cut(next.spot, state, before.recordStart());
      }
    }
    return null;
  }
}
