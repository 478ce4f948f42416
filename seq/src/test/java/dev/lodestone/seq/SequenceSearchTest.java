package dev.lodestone.seq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.lodestone.Needle;
import dev.lodestone.seq.search.SearchOption;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exported API, as a program uses it. The timeout turns a hang into a failure. */
@Timeout(300)
class SequenceSearchTest {
  private static final String FLAG = "(?s).*(^|[ (/])--?[a-zA-Z].*";

  @TempDir Path folder;

  private static SequenceSearch.Builder ecoRI() {
    return SequenceSearch.builder().pattern("EcoRI", "GAATTC");
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  @Test
  void aHitHasTheValuesOfARow() {
    SequenceSearch search = SequenceSearch.builder().pattern("x", "ACGGA").maxMismatches(1).build();
    assertThat(search.hitsIn("chr 1", "ttACGGAt\n1 ttgcgt"))
        .extracting(
            Hit::seqId,
            Hit::patternName,
            Hit::pattern,
            Hit::strand,
            Hit::start,
            Hit::end,
            Hit::matched,
            Hit::errors)
        .containsExactly(
            tuple("chr 1", "x", "ACGGA", Strand.PLUS, 3L, 7L, "ACGGA", 0),
            tuple("chr 1", "x", "ACGGA", Strand.MINUS, 10L, 14L, "acgca", 1));
    assertThat(search.hitsIn("a", "")).isEmpty();
    assertThat(Set.copyOf(search.hitsIn("a", "ACGGA")))
        .isEqualTo(Set.copyOf(search.hitsIn("a", "ACG GA")))
        .isNotEqualTo(Set.copyOf(search.hitsIn("b", "ACGGA")));
  }

  @Test
  void filesStreamsAndStringsGiveTheSameHits() throws IOException {
    Random random = new Random(1);
    SequenceSearch search =
        ecoRI().pattern("ACNT").pattern("TT").circular(true).nonGreedy(true).threads(3).build();
    StringBuilder text = new StringBuilder();
    List<Hit> expected = new ArrayList<>();
    for (int length : new int[] {30, 2_200_000, 0, 5000}) {
      StringBuilder bases = new StringBuilder();
      random.ints(length, 0, 4).forEach(base -> bases.append("ACGT".charAt(base)));
      text.append(">r" + length + " note\n").append(bases).append('\n');
      expected.addAll(search.hitsIn("r" + length, bases));
    }
    assertThat(expected).hasSizeGreaterThan(200_000);
    Path packed = folder.resolve("x.fa.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(text.toString().getBytes(UTF_8));
    }
    try (FileSystem zip =
            FileSystems.newFileSystem(folder.resolve("z.zip"), Map.of("create", "true"));
        Stream<Hit> plain = search.hitsIn(Files.writeString(folder.resolve("x.fa"), text));
        Stream<Hit> gzip = search.hitsIn(packed);
        Stream<Hit> inZip = search.hitsIn(Files.writeString(zip.getPath("x.fa"), text));
        Stream<Hit> streamed = search.hitsIn(stream(text.toString()))) {
      for (Stream<Hit> hits : List.of(plain, gzip, inZip, streamed)) {
        assertThat(hits.toList().equals(expected)).isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"A", "GAATTC"})
  void closingStopsTheThreadsAndLeavesTheInputOpen(String pattern) throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    AtomicLong read = new AtomicLong();
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return read(new byte[1], 0, 1) < 0 ? -1 : 'A';
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            Arrays.fill(bytes, offset, offset + length, (byte) 'A');
            read.addAndGet(length);
            return length;
          }

          @Override
          public void close() {
            read.set(Long.MIN_VALUE);
          }
        };
    SequenceSearch search = SequenceSearch.builder().pattern(pattern).threads(3).build();
    try (Stream<Hit> hits = search.hitsIn(new SequenceInputStream(stream(">s\nGAATTC"), endless))) {
      assertThat(hits.findFirst()).get().extracting(Hit::matched).isEqualTo(pattern);
      assertThat(started(before)).isNotEmpty();
    }
    for (Thread thread : started(before)) {
      thread.join();
    }
    assertThat(read.get()).isPositive();
    if (pattern.equals("A")) {
      assertThat(read.get()).as("read with hits untaken").isLessThan(8 << 20);
    }
  }

  @Test
  void aStreamThatIsNeverReadStartsNoSearch() throws IOException {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    try (Stream<Hit> unused = ecoRI().build().hitsIn(stream(">s\nGAATTC\n"))) {
      assertThat(started(before)).isEmpty();
    }
  }

  private static List<Thread> started(Set<Thread> before) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("lodestone") && !before.contains(thread))
        .toList();
  }

  @Test
  void aLateFaultComesAfterTheHitsBeforeIt() throws IOException {
    String text = ">a\nGAATTC\n>b\n" + "A".repeat(3 << 20) + "\nA?\n";
    try (Stream<Hit> hits = ecoRI().onlyPositiveStrand(true).build().hitsIn(stream(text))) {
      Iterator<Hit> each = hits.iterator();
      assertThat(each.next()).hasToString("EcoRI a:1-6(+) GAATTC");
      assertThatThrownBy(each::hasNext)
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageStartingWith("stream: line 5: '?' cannot be part of a sequence");
    }
  }

  @Test
  void badInputIsRefused() {
    SequenceSearch search = ecoRI().build();
    assertThatThrownBy(() -> search.hitsIn(folder.resolve("none.fa")))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("none.fa: no such file");
    for (String text : List.of("GAA\n>b\nTTC", "GAA\n;TTC", "GAÄTTC")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> search.hitsIn("s", text))
          .withMessageStartingWith("s: ");
    }
  }

  @Test
  void listsFollowSinglePatternsAndABuilderCanBeReused() throws IOException {
    Path list = Files.writeString(folder.resolve("a.csv"), "id,x,y\none,GGGAAT,AATTCC\n");
    SequenceSearch.Builder builder =
        SequenceSearch.builder().patternFile(list).patternColumn("y").nameColumn("id");
    SequenceSearch first = builder.onlyPositiveStrand(true).build();
    SequenceSearch second = builder.pattern("AATTCC").pattern("AATTCC").build();
    assertThat(first.hitsIn("s", "GGGAATTCC")).extracting(Hit::patternName).containsExactly("one");
    assertThat(second.hitsIn("s", "GGGAATTCC"))
        .extracting(Hit::patternName)
        .containsExactly("AATTCC", "one");
  }

  @Test
  void messagesNameMethodsNotFlags() {
    String table = "name,x,y\na,GAATTCAA,GGATCCAA\n";
    Map<String, SequenceSearch.Builder> faults =
        Map.of(
            "patternFile", SequenceSearch.builder(),
            "pattern 'x' (ACE) has E", SequenceSearch.builder().pattern("x", "ACE"),
            "use seqType(SeqType.PROTEIN)", SequenceSearch.builder().pattern("PEPTIDE"),
            "keep maxMismatches below", ecoRI().maxMismatches(6),
            "leave out algorithm or maxMismatches", ecoRI().maxMismatches(1).algorithm(Needle::of),
            "nameColumn needs a table", ecoRI().nameColumn("1"),
            "patternColumn", SequenceSearch.builder().patternFile("t.csv", stream(table)));
    faults.forEach(
        (words, builder) ->
            assertThatThrownBy(() -> builder.build().hitsIn("s", "ACGT"))
                .isInstanceOfAny(IllegalArgumentException.class, UncheckedIOException.class)
                .hasMessageContaining(words)
                .message()
                .doesNotMatch(FLAG));

    List<String> warnings = new ArrayList<>();
    SequenceSearch.builder()
        .pattern("a -P b", "NN")
        .onWarning(warnings::add)
        .build()
        .hitsIn("s", "A");
    assertThat(warnings)
        .containsExactly(
            "pattern 'a -P b' (NN) matches everywhere; add literal(true) to find runs of N");
  }

  @ParameterizedTest
  @EnumSource(SearchOption.class)
  void everyOptionOfTheCommandHasItsMethod(SearchOption option) {
    assertThat(SequenceSearch.Builder.class.getMethods())
        .extracting(Method::getName)
        .contains(option.method);
  }
}
