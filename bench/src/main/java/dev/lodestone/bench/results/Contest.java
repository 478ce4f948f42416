package dev.lodestone.bench.results;

import dev.lodestone.bench.results.Command.Output;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A command of ours beside another.
 *
 * @param scale what the other's time is multiplied by, as it reads a smaller file
 * @param bound a floor on our speed over the other's, or a ceiling on our time over the other's
 * @param memory a ceiling on our peak resident memory, in MB
 */
public record Contest(
    String what,
    Command ours,
    String peer,
    Command theirs,
    double scale,
    @Nullable Bound bound,
    @Nullable Bound memory) {

  private static final String PRIMER = "-p GTGCCAGCAGCCGCGGTAA";
  private static final String DEGENERATE = "GTGYCAGCMGCCGCGGTAA";
  private static final int QUICK_RUNS = 5;
  private static final int START_UP_RUNS = 30;

  /** The bases of genome.fa over those of bacteria.fa. */
  private static final double GENOME_OVER_BACTERIA = 1e9 / 70_441_962;

  /** Time counts as linear if ten times the input takes at most this many times as long. */
  private static final Bound LINEAR = Bound.atMost(11);

  private static final Bound FLAT = Bound.atMost(256);

  public static List<Contest> all() {
    Contest primer = seqkitLocate(PRIMER + " genome.fa", "", 15).within(FLAT);
    Contest guides = seqkitLocate("-f guides-1000.fa bacteria.fa", "-F ", 35);
    Command located = primer.ours;
    return List.of(
        primer,
        seqkitLocate("-p GAATTC genome.fa", "", 6).within(FLAT),
        seqkitLocate("-f guides-10.fa genome.fa", "", 40),
        guides,
        seqkitLocate("-f guides-100000.fa bacteria.fa", "-F ", 20).within(Bound.atMost(400)),
        fuzznuc(0, 25),
        fuzznuc(2, 20),
        offTargets(guides.ours, 2, Bound.under(10)),
        offTargets(guides.ours, 3, null),
        seqkitGrep("reads.fq", 8),
        seqkitGrep("reads.fq.gz", 3.3),
        of(
            lodestone(located.job(), "locate " + PRIMER + " genome.fa.bgz", Output.HITS),
            "`bgzip -@2 -dc`",
            limit("bgzip -@2 -dc genome.fa.bgz", 3),
            Bound.atMost(1.4)),
        of(
            new Command(
                "start", "lodestone locate " + PRIMER + " ecoli.fa", Output.HITS, START_UP_RUNS),
            "a bare JVM",
            limit(
                "\"$JAVA_HOME/bin/java\" -cp \"$IDLE_CLASSES\" dev.lodestone.bench.measure.Idle",
                START_UP_RUNS),
            Bound.atMost(2)),
        of(located, "`wc -l`", limit("wc -l genome.fa", QUICK_RUNS), null),
        ripgrep("GTGCCAGCAGCCGCGGTAA", "genome.fa"),
        ripgrep("magnet", "english.txt"),
        tenfold(
            "`locate`, ten times genome.fa through a pipe",
            piped(located, 10, Output.HITS_TEN_TIMES),
            piped(located, 1, Output.HITS)),
        tenfold(
            "`count -p 'A(19)C'`, a gigabase of A",
            oneLetter("A(19)C", 20_000_000),
            oneLetter("A(19)C", 2_000_000)),
        tenfold(
            "`count -p 'A(20)'`, 100 million hits",
            oneLetter("A(20)", 2_000_000),
            oneLetter("A(20)", 200_000)));
  }

  /** Returns every command once: those of the contests, then those run only for their answers. */
  public static List<Command> commands() {
    Stream<Command> witnesses =
        Stream.of(
            degenerate(0, "bacteria.fa", 1),
            degenerate(2, "bacteria.fa", 1),
            new Command("start", "seqkit locate " + PRIMER + " ecoli.fa", Output.HITS, 1),
            known(oneLetter("A(19)C", 20_000_000), 1),
            known(oneLetter("A(19)C", 2_000_000), 1),
            known(oneLetter("A(20)", 2_000_000), 100_000_000 - 19),
            known(oneLetter("A(20)", 200_000), 10_000_000 - 19));
    return Stream.concat(all().stream().flatMap(one -> Stream.of(one.ours, one.theirs)), witnesses)
        .distinct()
        .toList();
  }

  private static Contest of(Command ours, String peer, Command theirs, @Nullable Bound bound) {
    String what = "`" + ours.line().substring("lodestone ".length()) + "`";
    return new Contest(what, ours, peer, theirs, 1, bound, null);
  }

  private Contest within(Bound megabytes) {
    return new Contest(what, ours, peer, theirs, scale, bound, megabytes);
  }

  private static Command lodestone(String job, String arguments, Output output) {
    return new Command(job, "lodestone " + arguments, output, QUICK_RUNS);
  }

  private static Command limit(String line, int runs) {
    return new Command("limit", line, Output.NONE, runs);
  }

  private static Contest seqkitLocate(String arguments, String flags, double lead) {
    String tool = "seqkit locate -j2 " + flags;
    return of(
        lodestone(arguments, "locate " + arguments, Output.HITS),
        "`" + tool.trim() + "`",
        new Command(arguments, tool + arguments, Output.HITS, 1),
        Bound.atLeast(lead));
  }

  private static Contest seqkitGrep(String file, double lead) {
    return of(
        lodestone("filter", "filter " + PRIMER + " " + file, Output.LINES),
        "`seqkit grep -j2 -s`",
        new Command("filter", "seqkit grep -j2 -s " + PRIMER + " " + file, Output.LINES, 1),
        Bound.atLeast(lead));
  }

  private static Command degenerate(int mismatches, String file, int runs) {
    String arguments =
        "-p " + DEGENERATE + (mismatches > 0 ? " -m " + mismatches : "") + " " + file;
    return new Command(arguments, "lodestone locate " + arguments, Output.PLACES, runs);
  }

  private static Contest fuzznuc(int mismatches, double lead) {
    Command theirs =
        new Command(
            degenerate(mismatches, "bacteria.fa", 1).job(),
            "fuzznuc -auto -stdout -rformat excel -complement -sequence bacteria.fa -pattern "
                + DEGENERATE
                + " -pmismatch "
                + mismatches,
            Output.FUZZNUC_PLACES,
            1);
    Contest plain =
        of(
            degenerate(mismatches, "genome.fa", QUICK_RUNS),
            "`fuzznuc`, scaled",
            theirs,
            Bound.atLeast(lead));
    return new Contest(
        plain.what, plain.ours, plain.peer, theirs, GENOME_OVER_BACTERIA, plain.bound, null);
  }

  private static Contest offTargets(Command exact, int mismatches, @Nullable Bound bound) {
    String line = "lodestone locate -m " + mismatches + " " + exact.job();
    return of(
        new Command(exact.job(), line, Output.EXACT_HITS, 2), "our exact search", exact, bound);
  }

  private static Contest ripgrep(String pattern, String file) {
    String arguments = pattern + " " + file;
    return of(
        lodestone("find " + arguments, "find -p " + arguments, Output.OFFSETS),
        "`rg -F -abno`",
        new Command(
            "find " + arguments,
            "rg --no-config -F -abno " + arguments,
            Output.RIPGREP_OFFSETS,
            QUICK_RUNS),
        null);
  }

  private static Contest tenfold(String what, Command large, Command small) {
    return new Contest(what, large, "a tenth of it", small, 1, LINEAR, FLAT);
  }

  private static Command piped(Command located, int copies, Output output) {
    String line = "cat" + " genome.fa".repeat(copies) + " | lodestone locate " + PRIMER;
    return new Command(located.job(), line, output, 1);
  }

  /** Counts in one record: so many lines of 50 As, and a last C. */
  private static Command oneLetter(String pattern, int lines) {
    String record = "(echo '>a'; yes " + "A".repeat(50) + " | head -n " + lines + "; echo C)";
    String line = record + " | lodestone count -p '" + pattern + "'";
    return new Command(pattern + " in lines of A: " + lines, line, Output.COUNTS, 1);
  }

  /** Returns a witness that prints the hits which arithmetic gives. */
  private static Command known(Command counting, long hits) {
    return new Command(
        counting.job(), "printf 'header\\n-\\t-\\t" + hits + "\\n'", Output.COUNTS, 1);
  }
}
