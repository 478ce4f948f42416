package dev.lodestone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process can show: the launchers, pipes, signals and a small heap. */
@EnabledOnOs(OS.LINUX)
@Timeout(600)
class LauncherIT {
  private static final String PRELUDE =
      """
      set -e -o pipefail
      lambda=$ROOT/examples/lambda.fa
      sites() { "$@" locate -P -p GAATTC "$lambda" | cut -f5 | paste -sd' '; }
      """;
  private static final String SITES = "start 21226 26104 31747 39168 44972\n";

  @TempDir Path directory;

  private Outcome run(String script) throws IOException, InterruptedException {
    return Outcome.ofScript(directory, PRELUDE + script);
  }

  private void assertPrints(String expected, String script)
      throws IOException, InterruptedException {
    assertThat(run(script)).isEqualTo(new Outcome(0, expected, ""));
  }

  @Test
  void runsThroughLinksAndStaysQuietInAnyEnvironment() throws Exception {
    assertPrints(
        SITES.repeat(3) + "1\n",
        """
        mkdir 'a b'; ln -s "$ROOT/lodestone" 'a b/first'; ln -s 'a b/first' second
        sites ./second
        JAVA_TOOL_OPTIONS=-Xss2m _JAVA_OPTIONS=-XX:+UseParallelGC sites lodestone
        LODESTONE_JAVA_OPTS='-XX:+UseG1GC -Xmx32m' sites lodestone
        name=$'caf\\303\\251'; echo "$name" > "$name"
        LC_ALL=C lodestone find --count -p "$name" "$name" | tail -1 | cut -f3
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LANG=xx_XX.UTF-8",
        "LANG=xx_XX",
        "LC_ALL=xx_XX.ISO-8859-1",
        "LC_CTYPE=UTF-8",
        "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"
      })
  void opensAnyNameWhenTheLocaleIsNotInstalled(String settings) throws Exception {
    assertPrints(
        "café\tcafé\t1\n",
        """
        name=$'caf\\303\\251'; echo "$name" > "$name"; unset LANG LC_ALL LC_CTYPE
        env %s lodestone find --count -p "$name" "$name" | tail -1
        """
            .formatted(settings));
  }

  /** A first run under the limit must still make the class archive, which -Xshare:on demands. */
  @Test
  void runsInTheAddressSpaceThatABatchSchedulerAllows() throws Exception {
    assertPrints(
        SITES + "1\n" + "6000\n".repeat(3) + "1\n",
        """
        mkdir bin lib; export XDG_CACHE_HOME=$PWD/cache
        cp "$ROOT/cli/src/dist/bin/lodestone" bin; cp "$ROOT/cli/target/lodestone.jar" lib
        yes "$lambda" | head -1200 | xargs -d '\\n' cat > big.fa || true
        ulimit -v 2500000
        LODESTONE_JAVA_OPTS=-Xshare:on sites bin/lodestone
        ls cache/lodestone/*/classes.* | wc -l
        export LODESTONE_JAVA_OPTS=-XX:ActiveProcessorCount=64
        for suffix in fa fa.gz fa.zst; do
          bin/lodestone filter -p GAATTC -o out.$suffix big.fa
          bin/lodestone count -P -p GAATTC out.$suffix | tail -1 | cut -f3
        done
        bin/lodestone compare -a ssabs -p GGGCGGCGACCT "$lambda" | tail -1 | cut -f13
        """);
  }

  @Test
  void adviceOnMemoryFitsWhatRanOut() throws Exception {
    String search =
        """
        yes "$lambda" | head -600 | xargs -d '\\n' cat > big.fa || true
        lodestone --version > /dev/null; ulimit -v 2500000
        LODESTONE_JAVA_OPTS=-XX:MaxDirectMemorySize=1m lodestone count -p GAATTC big.fa -j\
        """;
    Outcome many = run(search + " 64");
    assertThat(many.status()).isEqualTo(1);
    assertThat(many.err()).contains("-j 2").doesNotContain("-Xmx").hasLineCount(1);
    assertThat(run(search + " 2").out()).contains("\t6000\t");
  }

  @Test
  void keepsItsClassArchiveFreshAndDoesWithoutOne() throws Exception {
    assertPrints(
        SITES.repeat(4) + "1\n" + SITES,
        """
        mkdir -p 'my tools'/{bin,lib}; cd 'my tools'
        cp "$ROOT/cli/src/dist/bin/lodestone" bin; cp "$ROOT/cli/target/lodestone.jar" lib
        export XDG_CACHE_HOME="$PWD/a cache"
        XDG_CACHE_HOME=/dev/null/unwritable sites bin/lodestone
        sites bin/lodestone
        LODESTONE_JAVA_OPTS=-Xshare:on sites bin/lodestone
        touch -d 2001-01-01 lib/lodestone.jar
        LODESTONE_JAVA_OPTS=-Xshare:on sites bin/lodestone
        ls "$XDG_CACHE_HOME"/lodestone/*/classes.* | wc -l
        for archive in "$XDG_CACHE_HOME"/lodestone/*/classes.*; do
          rm -f "$archive"; echo damaged > "$archive"
        done
        sites bin/lodestone
        """);
  }

  @Test
  void aSearchLoadsNothingOfTheLabOrOfTheDecompressors() throws Exception {
    Outcome loaded = run("LODESTONE_JAVA_OPTS=-Xlog:class+load lodestone locate -p GAATTC $lambda");
    assertThat(loaded.out())
        .contains("dev.lodestone.cli.Main source: shared objects file")
        .doesNotContain("dev.lodestone.lab", "dev.lodestone.classic", "commons.compress", "zstd");
  }

  @Test
  void namesAMissingJava() throws Exception {
    Outcome outcome = run("JAVA_HOME=/nowhere lodestone --version");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("no Java at /nowhere/bin/java").hasLineCount(1);
  }

  @Test
  void readsAndWritesPipes() throws Exception {
    assertPrints(
        "11\n11\nkept\nfile\n",
        """
        lodestone locate -f <(echo GAATTC) <(gzip -c "$lambda") | wc -l
        mkfifo out; lodestone locate -p GAATTC -o out < "$lambda" & wc -l < out; wait $!
        echo kept > log; lodestone find -p ZZ -o /dev/stdout "$lambda" >> log; cut -f1 log
        """);
  }

  /** The jar holds only the classes that the build sees in use. */
  @Test
  void theJarHasWhatEachFormatNeeds() throws Exception {
    assertPrints(
        "11\n".repeat(4),
        """
        printf 'name;sequence\\n"a";GAATTC\\n' > list.csv
        for suffix in gz zst xz bz2; do
          lodestone filter -p GAATTC -o out.$suffix "$lambda"
          lodestone locate -f list.csv out.$suffix | wc -l
        done
        """);
  }

  @Test
  void endsQuietlyWhenTheReaderHasEnough() throws Exception {
    assertPrints(
        "file\nseqID\n",
        """
        lodestone find -p y <(yes) | head -1 | cut -f1
        lodestone locate -p ACGT <(echo '>s'; yes ACGT) | head -1 | cut -f1
        """);
  }

  @Test
  void anInterruptLeavesNoFile() throws Exception {
    assertPrints(
        "143\n",
        """
        mkdir out; lodestone find -p n -o out/hits.tsv <(yes) &
        until [ -n "$(ls -A out)" ]; do sleep 0.1; done
        kill $!; wait $! || echo $?; ls -A out
        """);
  }

  @Test
  void aFailedWriteKeepsTheOldFile() throws Exception {
    Outcome outcome =
        run(
            """
            lodestone --version > /dev/null; echo old > hits.tsv
            (ulimit -f 8; lodestone locate -p A -o hits.tsv $lambda) || echo $?
            ls -A; cat hits.tsv
            """);
    assertThat(outcome.out()).isEqualTo("1\nhits.tsv\nold\n");
    assertThat(outcome.err()).startsWith("lodestone: hits.tsv: cannot write").hasLineCount(1);
  }

  @Test
  void failuresOfTheMachineAreOneLine() throws Exception {
    Outcome full = run("lodestone locate -p GAATTC $lambda > /dev/full");
    assertThat(full.status()).isEqualTo(1);
    assertThat(full.err()).startsWith("lodestone: standard output: cannot write").hasLineCount(1);
    Outcome heap =
        run("LODESTONE_JAVA_OPTS=-Xmx16m lodestone locate -f <(yes $'>g\\nACGTACGTAC') $lambda");
    assertThat(heap.status()).isEqualTo(1);
    assertThat(heap.err()).startsWith("lodestone: out of memory").hasLineCount(1);
  }

  @Test
  void bashCompletesCommandsOptionsAndValues() throws Exception {
    assertPrints(
        "locate\n--hex --help\nprotein\n",
        """
        "$JAVA_HOME/bin/java" -cp "$ROOT/cli/target/lodestone.jar" dev.lodestone.cli.Manuals .
        . bash-completion/completions/lodestone
        try() { COMP_WORDS=(lodestone "$@"); COMP_CWORD=$#; _lodestone; echo "${COMPREPLY[*]}"; }
        try loc; try find --he; try locate -t p
        """);
  }
}
