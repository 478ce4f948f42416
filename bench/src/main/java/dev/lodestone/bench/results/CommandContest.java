package dev.lodestone.bench.results;

import dev.lodestone.bench.results.ShellCommand.RowForm;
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
public record CommandContest(
    String what,
    ShellCommand ours,
    String peer,
    ShellCommand theirs,
    double scale,
    @Nullable TargetBound bound,
    @Nullable TargetBound memory) {

  private static final String PRIMER = "-p GTGCCAGCAGCCGCGGTAA";
  private static final String DEGENERATE = "GTGYCAGCMGCCGCGGTAA";
  private static final int QUICK_RUNS = 5;
  private static final int START_UP_RUNS = 30;

  /** The bases of genome.fa over those of bacteria.fa. */
  private static final double GENOME_OVER_BACTERIA = 1e9 / 70_441_962;

  /** Time counts as linear if ten times the input takes at most this many times as long. */
  private static final TargetBound LINEAR = TargetBound.atMost(11);

  private static final TargetBound FLAT = TargetBound.atMost(256);

  public static List<CommandContest> all() {
    CommandContest primer = seqkitLocate(PRIMER + " genome.fa", "", 15).within(FLAT);
    CommandContest guides = seqkitLocate("-f guides-1000.fa bacteria.fa", "-F ", 35);
    ShellCommand located = primer.ours;
    return List.of(
        primer,
        seqkitLocate("-p GAATTC genome.fa", "", 6).within(FLAT),
        seqkitLocate("-f guides-10.fa genome.fa", "", 40),
        guides,
        seqkitLocate("-f guides-100000.fa bacteria.fa", "-F ", 20).within(TargetBound.atMost(400)),
        fuzznuc(0, 25),
        fuzznuc(2, 20),
        offTargets(guides.ours, 2, TargetBound.under(10)),
        offTargets(guides.ours, 3, null),
        seqkitGrep("reads.fq", 8),
        seqkitGrep("reads.fq.gz", 3.3),
        of(
            lodestone(located.job(), "locate " + PRIMER + " genome.fa.bgz", RowForm.HITS),
            "`bgzip -@2 -dc`",
            limit("bgzip -@2 -dc genome.fa.bgz", 3),
            TargetBound.atMost(1.4)),
        of(
            new ShellCommand(
                "start", "lodestone locate " + PRIMER + " ecoli.fa", RowForm.HITS, START_UP_RUNS),
            "a bare JVM",
            limit(
                "\"$JAVA_HOME/bin/java\" -cp \"$IDLE_CLASSES\" dev.lodestone.bench.measure.Idle",
                START_UP_RUNS),
            TargetBound.atMost(2)),
        of(located, "`wc -l`", limit("wc -l genome.fa", QUICK_RUNS), null),
        ripgrep("GTGCCAGCAGCCGCGGTAA", "genome.fa"),
        ripgrep("magnet", "english.txt"),
        tenfold(
            "`locate`, ten times genome.fa through a pipe",
            piped(located, 10, RowForm.HITS_TEN_TIMES),
            piped(located, 1, RowForm.HITS)),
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
  public static List<ShellCommand> commands() {
    Stream<ShellCommand> witnesses =
        Stream.of(
            degenerate(0, "bacteria.fa", 1),
            degenerate(2, "bacteria.fa", 1),
            new ShellCommand("start", "seqkit locate " + PRIMER + " ecoli.fa", RowForm.HITS, 1),
            known(oneLetter("A(19)C", 20_000_000), 1),
            known(oneLetter("A(19)C", 2_000_000), 1),
            known(oneLetter("A(20)", 2_000_000), 100_000_000 - 19),
            known(oneLetter("A(20)", 200_000), 10_000_000 - 19));
    return Stream.concat(all().stream().flatMap(one -> Stream.of(one.ours, one.theirs)), witnesses)
        .distinct()
        .toList();
  }

  /** Returns our commands that read a file, which are also timed beside an earlier build. */
  public static List<ShellCommand> besideRelease() {
    Stream<ShellCommand> withoutPeer =
        Stream.of(
                "count -P -f screen-guides.tsv screen.fq",
                "locate --il -f peptides.txt proteins.fa")
            .map(
                arguments ->
                    new ShellCommand(arguments, "lodestone " + arguments, RowForm.LINES, 3));
    Stream<ShellCommand> contested =
        all().stream()
            .map(CommandContest::ours)
            .filter(command -> command.line().startsWith("lodestone "))
            .distinct()
            .map(
                command ->
                    new ShellCommand(
                        command.job(),
                        command.line(),
                        command.output(),
                        command.isQuick() ? START_UP_RUNS : QUICK_RUNS));
    return Stream.concat(contested, withoutPeer).toList();
  }

  private static CommandContest of(
      ShellCommand ours, String peer, ShellCommand theirs, @Nullable TargetBound bound) {
    String what = "`" + ours.line().substring("lodestone ".length()) + "`";
    return new CommandContest(what, ours, peer, theirs, 1, bound, null);
  }

  private CommandContest within(TargetBound megabytes) {
    return new CommandContest(what, ours, peer, theirs, scale, bound, megabytes);
  }

  private static ShellCommand lodestone(String job, String arguments, RowForm output) {
    return new ShellCommand(job, "lodestone " + arguments, output, QUICK_RUNS);
  }

  private static ShellCommand limit(String line, int runs) {
    return new ShellCommand("limit", line, RowForm.NONE, runs);
  }

  private static CommandContest seqkitLocate(String arguments, String flags, double lead) {
    String tool = "seqkit locate -j2 " + flags;
    return of(
        lodestone(arguments, "locate " + arguments, RowForm.HITS),
        "`" + tool.trim() + "`",
        new ShellCommand(arguments, tool + arguments, RowForm.HITS, 1),
        TargetBound.atLeast(lead));
  }

  private static CommandContest seqkitGrep(String file, double lead) {
    return of(
        lodestone("filter", "filter " + PRIMER + " " + file, RowForm.LINES),
        "`seqkit grep -j2 -s`",
        new ShellCommand("filter", "seqkit grep -j2 -s " + PRIMER + " " + file, RowForm.LINES, 1),
        TargetBound.atLeast(lead));
  }

  private static ShellCommand degenerate(int mismatches, String file, int runs) {
    String arguments =
        "-p " + DEGENERATE + (mismatches > 0 ? " -m " + mismatches : "") + " " + file;
    return new ShellCommand(arguments, "lodestone locate " + arguments, RowForm.PLACES, runs);
  }

  private static CommandContest fuzznuc(int mismatches, double lead) {
    ShellCommand theirs =
        new ShellCommand(
            degenerate(mismatches, "bacteria.fa", 1).job(),
            "fuzznuc -auto -stdout -rformat excel -complement -sequence bacteria.fa -pattern "
                + DEGENERATE
                + " -pmismatch "
                + mismatches,
            RowForm.FUZZNUC_PLACES,
            1);
    CommandContest plain =
        of(
            degenerate(mismatches, "genome.fa", QUICK_RUNS),
            "`fuzznuc`, scaled",
            theirs,
            TargetBound.atLeast(lead));
    return new CommandContest(
        plain.what, plain.ours, plain.peer, theirs, GENOME_OVER_BACTERIA, plain.bound, null);
  }

  private static CommandContest offTargets(
      ShellCommand exact, int mismatches, @Nullable TargetBound bound) {
    String line = "lodestone locate -m " + mismatches + " " + exact.job();
    return of(
        new ShellCommand(exact.job(), line, RowForm.EXACT_HITS, 2),
        "our exact search",
        exact,
        bound);
  }

  private static CommandContest ripgrep(String pattern, String file) {
    String arguments = pattern + " " + file;
    return of(
        lodestone("find " + arguments, "find -p " + arguments, RowForm.OFFSETS),
        "`rg -F -abno`",
        new ShellCommand(
            "find " + arguments,
            "rg --no-config -F -abno " + arguments,
            RowForm.RIPGREP_OFFSETS,
            QUICK_RUNS),
        null);
  }

  private static CommandContest tenfold(String what, ShellCommand large, ShellCommand small) {
    return new CommandContest(what, large, "a tenth of it", small, 1, LINEAR, FLAT);
  }

  private static ShellCommand piped(ShellCommand located, int copies, RowForm output) {
    String line = "cat" + " genome.fa".repeat(copies) + " | lodestone locate " + PRIMER;
    return new ShellCommand(located.job(), line, output, 1);
  }

  /** Counts in one record: so many lines of 50 As, and a last C. */
  private static ShellCommand oneLetter(String pattern, int lines) {
    String record = "(echo '>a'; yes " + "A".repeat(50) + " | head -n " + lines + "; echo C)";
    String line = record + " | lodestone count -p '" + pattern + "'";
    return new ShellCommand(pattern + " in lines of A: " + lines, line, RowForm.COUNTS, 1);
  }

  /** Returns a witness that prints the hits which arithmetic gives. */
  private static ShellCommand known(ShellCommand counting, long hits) {
    return new ShellCommand(
        counting.job(), "printf 'header\\n-\\t-\\t" + hits + "\\n'", RowForm.COUNTS, 1);
  }
}
