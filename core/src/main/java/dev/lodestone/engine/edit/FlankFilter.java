package dev.lodestone.engine.edit;

/**
 * Looks only beside the places where a flank such as a PAM matches. The text and the needles are
 * read away from the flank, so each piece lies at a known distance and has a table of its own.
 */
final class FlankFilter implements PieceFilter {
  private final MatchRules rules;
  private final Coding coding;
  private final PiecePlan plan;
  private final int[] needles;
  private final char[][] flank;
  private final boolean flankIsRight;
  private final PieceTable[] tables;

  /** Two words for each needle, from {@link Coding#pack}. */
  private final long[] words;

  /**
   * The needles all have the same flank.
   *
   * @param ambiguity by how much positions that accept several codes multiply a piece's keys
   */
  FlankFilter(MatchRules rules, Coding coding, int[] needles, PiecePlan plan, double ambiguity) {
    this.rules = rules;
    this.coding = coding;
    this.plan = plan;
    this.needles = needles;
    flank = rules.partsOf(needles[0]).anchor();
    flankIsRight = rules.partsOf(needles[0]).fixesRight();
    words = new long[2 * needles.length];
    for (int n = 0; n < needles.length; n++) {
      int count = Math.min(WordAligner.reach(rules, coding), rules.needles().length(needles[n]));
      coding.pack(symbolIndex(n, 0), flankIsRight ? -1 : 1, count, words, 2 * n);
    }
    tables = new PieceTable[plan.pieces()];
    for (int piece = 0; piece < tables.length; piece++) {
      tables[piece] = tableOf(piece, ambiguity);
    }
  }

  private int symbolIndex(int n, int distance) {
    int[] starts = rules.needles().starts;
    return flankIsRight ? starts[needles[n] + 1] - 1 - distance : starts[needles[n]] + distance;
  }

  private PieceTable tableOf(int piece, double ambiguity) {
    int length = plan.length(piece);
    int errors = plan.errors(piece);
    int keyLength = Math.min(plan.keyLength(), length);
    double keys = Neighbourhood.expectedSize(coding, rules.indels(), keyLength, length, errors);
    PieceTable table = new PieceTable(keyLength * coding.bits, keys * ambiguity * needles.length);
    Neighbourhood neighbours = new Neighbourhood(coding, rules.indels(), keyLength);
    int step = flankIsRight ? -1 : 1;
    for (int n = 0; n < needles.length; n++) {
      neighbours.list(symbolIndex(n, plan.offset(piece)), step, length, errors, piece == 0);
      table.count(neighbours);
    }
    table.allocate();
    for (int n = needles.length - 1; n >= 0; n--) {
      neighbours.list(symbolIndex(n, plan.offset(piece)), step, length, errors, piece == 0);
      table.insert(neighbours, n);
    }
    return table;
  }

  @Override
  public void collect(PackedText text, int from, int to, Candidates candidates) {
    int length = ExactParts.length(flank);
    int count = 0;
    for (int at = from, left = to - from - length + 1; left > 0; ) {
      long sites = flankSites(text, at);
      if (left < coding.perWord) {
        sites &= (1L << (left * coding.bits)) - 1;
      }
      count = addSites(sites, flankIsRight ? at : at + length, candidates.places, count);
      at += coding.perWord;
      left -= coding.perWord;
      if (count >= Candidates.BATCH || left <= 0) {
        if (!lookUp(text, count, candidates)) {
          return;
        }
        count = 0;
      }
    }
  }

  /** The lowest bit of each code in the word from an index on at which the flank may begin. */
  private long flankSites(PackedText text, int at) {
    long sites = 0;
    for (char[] alternative : flank) {
      long matching = coding.lowBits;
      for (int i = 0; i < alternative.length; i++) {
        int accepted = coding.codesOf(alternative[i]);
        if (Integer.bitCount(accepted) < coding.size()) {
          long codes = text.ahead(at + i);
          long rejected = -1;
          for (; accepted != 0; accepted &= accepted - 1) {
            long repeated = coding.lowBits * Integer.numberOfTrailingZeros(accepted);
            rejected &= coding.differences(codes, repeated);
          }
          matching &= ~rejected;
        }
      }
      sites |= matching;
    }
    return sites;
  }

  /** Writes four places at a time whether or not there are so many, which spares most branches. */
  private int addSites(long sites, int first, int[] places, int count) {
    int toCodes = coding.bits / 2;
    long rest = sites;
    int at = count;
    do {
      for (int i = 0; i < 4; i++, rest &= rest - 1) {
        places[at++] = first + (Long.numberOfTrailingZeros(rest) >>> toCodes);
      }
    } while (rest != 0);
    return count + Long.bitCount(sites);
  }

  /** Returns false if the candidates are exhausted. */
  private boolean lookUp(PackedText text, int count, Candidates batch) {
    for (int i = 0; i < count; i++) {
      batch.words[i] = flankIsRight ? text.behind(batch.places[i]) : text.ahead(batch.places[i]);
    }
    for (int piece = 0; piece < tables.length; piece++) {
      int drift = rules.indels() ? plan.drift(piece) : 0;
      int offset = plan.offset(piece);
      for (int distance = Math.max(0, offset - drift); distance <= offset + drift; distance++) {
        int known = listKnown(tables[piece], distance * coding.bits, count, batch);
        if (!check(tables[piece].entries, known, batch)) {
          return false;
        }
      }
    }
    return true;
  }

  private int listKnown(PieceTable table, int shift, int count, Candidates batch) {
    long[] texts = batch.words;
    int[] sites = batch.known;
    int known = 0;
    for (int i = 0; i < count; i++) {
      sites[known] = i;
      known += table.mayHave((int) (texts[i] >>> shift));
    }
    for (int i = 0; i < known; i++) {
      batch.keys[i] = (int) (texts[sites[i]] >>> shift);
    }
    table.find(batch, known, words, 2);
    return known;
  }

  private boolean check(int[] entries, int known, Candidates batch) {
    int limit = rules.maxErrors();
    for (int i = 0; i < known; i++) {
      int end = batch.endEntries[i];
      if (!batch.spend(end - batch.firstEntries[i])) {
        return false;
      }
      long text = batch.words[batch.known[i]];
      for (int at = batch.firstEntries[i]; at < end; at++) {
        int n = entries[at];
        if (batch.aligner.errors(words[2 * n], words[2 * n + 1], text, limit) <= limit) {
          int edge = batch.places[batch.known[i]];
          batch.add(needles[n], flankIsRight ? edge - rules.needles().length(needles[n]) : edge);
        }
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return "the flank, then tables of " + plan;
  }
}
