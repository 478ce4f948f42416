package dev.lodestone.seq.find.amplicon;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.pattern.SearchSettings;
import dev.lodestone.seq.pattern.SearchSettings.ProductRules;
import dev.lodestone.seq.pattern.SettingsException;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.pattern.list.PrimerPair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The primer pairs of a search, with the limits on their products. */
public final class PrimerPanel {
  /** A standard PCR makes little that is longer. */
  private static final int DEFAULT_MAX_LENGTH = 4000;

  /** Blocks and splits overlap by so much. */
  private static final int LONGEST_PRODUCT = 1_000_000;

  /**
   * One pair.
   *
   * @param minus whether its products on the minus strand are wanted
   */
  record Pair(int minLength, int maxLength, boolean minus) {}

  final SearchSettings settings;
  final ProductRules rules;
  final List<Pair> pairs = new ArrayList<>();

  private final List<NamedPattern> labels = new ArrayList<>();
  private final BitSet reverse = new BitSet();
  private int[] pairOfPrimer = {};
  private int maxLength = 1;

  /** Throws a {@link SettingsException} if the limits that were given as options admit nothing. */
  public PrimerPanel(SearchSettings settings) {
    this.settings = settings;
    this.rules = Objects.requireNonNull(settings.products());
    if (settings.maxLength() > LONGEST_PRODUCT) {
      throw new SettingsException("no product can be over 1,000,000 residues; lower --max-length");
    }
  }

  /**
   * Adds the pairs of a list. Lists come in the order in which their primers are numbered.
   *
   * @param file null for primers that were given as options
   */
  public void add(@Nullable String file, List<NamedPattern> primers, List<PrimerPair> list)
      throws InputException {
    int first = pairOfPrimer.length;
    pairOfPrimer = Arrays.copyOf(pairOfPrimer, first + primers.size());
    for (PrimerPair pair : list) {
      for (int primer : pair.forward()) {
        pairOfPrimer[first + primer] = pairs.size();
      }
      for (int primer : pair.reverse()) {
        pairOfPrimer[first + primer] = pairs.size();
        reverse.set(first + primer);
      }
      String forward = texts(primers, pair.forward());
      String backward = texts(primers, pair.reverse());
      // With one primer on both sides, each product is found on both strands.
      boolean merged =
          settings.mergePalindromes()
              && (settings.caseSensitive()
                  ? forward.equals(backward)
                  : forward.equalsIgnoreCase(backward));
      long line = primers.get(pair.forward().get(0)).line();
      pairs.add(limits(pair, !settings.onlyPositiveStrand() && !merged, file, line));
      labels.add(new NamedPattern(pair.name(), forward + "-" + backward));
    }
  }

  /** A pair's own limits replace the defaults. Those given as options hold as well. */
  private Pair limits(PrimerPair pair, boolean minus, @Nullable String file, long line)
      throws InputException {
    int given = settings.maxLength();
    int max = pair.maxLength() > 0 ? pair.maxLength() : given > 0 ? given : DEFAULT_MAX_LENGTH;
    max = given > 0 ? Math.min(max, given) : max;
    if (file != null && max > LONGEST_PRODUCT) {
      throw new InputException(
          file, line, "no product can be over 1,000,000 residues", "lower the pair's limit");
    }
    int ceiling = given > 0 || pair.maxLength() > 0 ? given : DEFAULT_MAX_LENGTH;
    if (ceiling > 0 && rules.minLength() > ceiling) {
      throw new SettingsException(
          "no product can be at least "
              + rules.minLength()
              + " and at most "
              + ceiling
              + " residues long; lower --min-length or raise --max-length");
    }
    maxLength = Math.max(maxLength, max);
    return new Pair(Math.max(pair.minLength(), rules.minLength()), max, minus);
  }

  private static String texts(List<NamedPattern> primers, List<Integer> side) {
    StringJoiner texts = new StringJoiner(",");
    for (int primer : side) {
      texts.add(primers.get(primer).text());
    }
    return texts.toString();
  }

  /** The pairs as the patterns that rows name. */
  public PatternSet asPatterns() {
    return new PatternSet(labels);
  }

  /** The longest product of any pair, with its primers. */
  int maxLength() {
    return maxLength;
  }

  int pairOf(int primer) {
    return pairOfPrimer[primer];
  }

  boolean isReverse(int primer) {
    return reverse.get(primer);
  }
}
