package dev.lodestone.seq.find.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Remembers how long runs of an automaton ended. A run that comes to a checkpoint in the same state
 * as an earlier one will end as that did, and can stop. So {@code A+} reads a megabase of A once,
 * and not once from each start.
 */
final class Checkpoints {
  private static final int FIRST_SPACING = 32;

  /** About what a visit takes beside its threads, in ints. */
  private static final int VISIT_OVERHEAD = 20;

  /** A run's coming to a checkpoint, and once the run is over, how it ended. */
  static final class Visit {
    private final int place;
    private final Dfa.Threads threads;

    /** Where the run's match ended. If that is before this place, it found none from here on. */
    int matchEnd;

    /** How far the run read. */
    int reach;

    private Visit(int place, Dfa.Threads threads) {
      this.place = place;
      this.threads = threads;
    }

    @Override
    public boolean equals(Object object) {
      return object instanceof Visit other && place == other.place && threads.equals(other.threads);
    }

    @Override
    public int hashCode() {
      return 0x9E3779B1 * place + threads.hashCode();
    }
  }

  /** About the most ints that are held. Beyond that, checkpoints are set further apart. */
  private final int budget;

  private Map<Visit, Visit> visits = new HashMap<>();
  private final List<Visit> ofThisRun = new ArrayList<>();
  private int spacing = FIRST_SPACING;
  private long used;

  Checkpoints(int budget) {
    this.budget = budget;
  }

  void clear() {
    if (!visits.isEmpty()) {
      visits = new HashMap<>();
    }
    spacing = FIRST_SPACING;
    used = 0;
  }

  /** A run's first checkpoint. Most runs are over before it. */
  int first(int start) {
    return after(start + FIRST_SPACING);
  }

  int after(int place) {
    return (place | (spacing - 1)) + 1;
  }

  /** Returns the like visit of an earlier run, or else notes this one. */
  @Nullable Visit visit(int place, Dfa.Threads threads) {
    Visit visit = new Visit(place, threads);
    Visit earlier = visits.get(visit);
    if (earlier == null && used <= 2L * budget) {
      ofThisRun.add(visit);
      used += VISIT_OVERHEAD + threads.size();
    }
    return earlier;
  }

  /** Ends the run from a start. Later runs must start later. */
  void finish(int start, int matchEnd, int reach) {
    if (ofThisRun.isEmpty()) {
      return;
    }
    for (Visit visit : ofThisRun) {
      visit.matchEnd = matchEnd;
      visit.reach = reach;
      visits.put(visit, visit);
    }
    ofThisRun.clear();
    if (used > budget) {
      thin(start);
      while (used > budget / 2) {
        spacing *= 2;
        thin(start);
      }
    }
  }

  /** Forgets the visits that no later run can repeat. */
  private void thin(int start) {
    for (Iterator<Visit> all = visits.keySet().iterator(); all.hasNext(); ) {
      Visit visit = all.next();
      if (visit.place <= start || (visit.place & (spacing - 1)) != 0) {
        all.remove();
        used -= VISIT_OVERHEAD + visit.threads.size();
      }
    }
  }
}
