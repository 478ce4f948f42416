package dev.lodestone.lab.papers;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lodestone.lab.race.Heat;
import dev.lodestone.lab.race.Race;
import dev.lodestone.lab.race.Runners;
import dev.lodestone.lab.race.Text;
import dev.lodestone.lab.show.Assets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What the experiments run on, and how large they are.
 *
 * @param corpus the user's texts; each missing one has a stand-in, but for World192
 * @param quick whether to take fewer and shorter texts, lengths and patterns
 * @param scale multiplies the lengths of the texts, up to those of the papers
 */
public record Setup(Map<Kind, Text> corpus, boolean quick, int scale, long seed) {
  /** The real texts that the papers use. */
  public enum Kind {
    DNA,
    PROTEIN,
    ENGLISH,
    WORLD192
  }

  /** The longest timed text at scale 1. */
  private static final int LONGEST = 5_000_000;

  /** Returns how much of a real text a run at this scale can use. */
  public static int symbolsUsed(int scale) {
    return (int) Math.min(Sheik.DNA_SYMBOLS, (long) LONGEST * scale);
  }

  /** Returns a text's length, given that at scale 1 and that in the paper. */
  int size(int usual, int printed) {
    return (int) Math.min(printed, (long) usual * scale / (quick ? 4 : 1));
  }

  int passes() {
    return quick ? 2 : 3;
  }

  int patterns(int printed) {
    return quick ? printed * 2 / 5 : printed;
  }

  /** Returns the start of the user's text, or else text drawn from the letters. */
  Text text(Kind kind, String standIn, String letters, int size) {
    Text real = corpus.get(kind);
    return real != null
        ? real.prefix(size)
        : Text.drawn(standIn, letters.getBytes(US_ASCII), size, seed);
  }

  /** Returns the start of the user's English text, or else of the King James Genesis. */
  Text english(int size) {
    Text real = corpus.get(Kind.ENGLISH);
    return (real != null
            ? real
            : Text.of("Genesis", Assets.own("papers/genesis.txt").getBytes(US_ASCII)))
        .prefix(size);
  }

  /** Returns heats of random patterns. */
  List<Heat> drawn(List<Integer> lengths, Text text, int printedPatterns) {
    return lengths.stream().map(m -> Heat.drawn(m, text, patterns(printedPatterns), seed)).toList();
  }

  /** Returns a race of a paper's algorithms and the engine. */
  Race race(Text text, List<String> algorithms, List<Heat> heats, boolean counts) {
    List<String> runners = Stream.concat(algorithms.stream(), Stream.of(Runners.ENGINE)).toList();
    return new Race(text, runners, heats, passes(), counts);
  }
}
