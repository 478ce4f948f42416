package dev.lodestone.bench.work;

import static java.util.function.Function.identity;

import dev.lodestone.Needle;
import dev.lodestone.Searcher;
import dev.lodestone.classic.Algorithm;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.buffer.search.AbstractSearchProcessorFactory;
import io.netty.buffer.search.SearchProcessor;
import io.netty.buffer.search.SearchProcessorFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.byteseek.matcher.sequence.ByteSequenceMatcher;
import net.byteseek.matcher.sequence.SequenceMatcher;
import net.byteseek.searcher.SearchResult;
import net.byteseek.searcher.sequence.AbstractSequenceSearcher;
import net.byteseek.searcher.sequence.horspool.BoyerMooreHorspoolSearcher;
import net.byteseek.searcher.sequence.horspool.HorspoolFinalFlagSearcher;
import net.byteseek.searcher.sequence.sunday.SundayQuickSearcher;

/** The ways to count one pattern's matches on the JVM, overlapping ones included. */
public final class JavaRunners {
  public static final String LODESTONE = "lodestone";
  public static final String INDEX_OF = "indexOf";
  public static final String REGEX = "regex";
  public static final String BARE_SSABS = "bare-ssabs";
  public static final List<String> NETTY = List.of("netty-bitap", "netty-kmp", "netty-two-way");
  public static final List<String> BYTESEEK =
      List.of("byteseek-horspool", "byteseek-final-flag", "byteseek-sunday");

  private JavaRunners() {}

  /**
   * Returns a pass over the workload by a runner, or by the published algorithm of that id.
   *
   * @throws IllegalArgumentException if it cannot take these patterns
   */
  public static LongSupplier pass(String runner, Workload work) {
    return switch (runner) {
      case LODESTONE -> work.pass(Needle::of, identity(), Needle::countIn);
      case INDEX_OF -> indexOf(work);
      case REGEX -> work.pass(JavaRunners::regex, Workload::latin1, JavaRunners::countRegex);
      case "netty-bitap" ->
          netty(work, AbstractSearchProcessorFactory::newBitapSearchProcessorFactory);
      case "netty-kmp" -> netty(work, AbstractSearchProcessorFactory::newKmpSearchProcessorFactory);
      case "netty-two-way" ->
          work.pass(Unpooled::wrappedBuffer, Unpooled::wrappedBuffer, JavaRunners::countTwoWay);
      case "byteseek-horspool" -> byteseek(work, BoyerMooreHorspoolSearcher::new);
      case "byteseek-final-flag" -> byteseek(work, HorspoolFinalFlagSearcher::new);
      case "byteseek-sunday" -> byteseek(work, SundayQuickSearcher::new);
      case BARE_SSABS -> work.pass(BareSsabs::new, identity(), BareSsabs::count);
      default -> work.pass(Algorithm.byId(runner)::compile, identity(), Searcher::countIn);
    };
  }

  private static LongSupplier indexOf(Workload work) {
    IndexOf.warm(
        work.patterns().stream().map(Workload::latin1).toList(),
        Workload.latin1(Arrays.copyOf(work.haystacks().get(0), 32)));
    return work.pass(Workload::latin1, Workload::latin1, IndexOf::count);
  }

  public static Pattern regex(byte[] pattern) {
    return Pattern.compile(Workload.latin1(pattern), Pattern.LITERAL);
  }

  private static long countRegex(Pattern pattern, String haystack) {
    Matcher matcher = pattern.matcher(haystack);
    long count = 0;
    for (int at = 0; matcher.find(at); at = matcher.start() + 1) {
      count++;
    }
    return count;
  }

  private static LongSupplier netty(
      Workload work, Function<byte[], SearchProcessorFactory> compile) {
    return work.pass(compile, Unpooled::wrappedBuffer, JavaRunners::countProcessed);
  }

  private static long countProcessed(SearchProcessorFactory factory, ByteBuf haystack) {
    SearchProcessor processor = factory.newSearchProcessor();
    int end = haystack.writerIndex();
    long count = 0;
    for (int at = 0; (at = haystack.forEachByte(at, end - at, processor)) >= 0; at++) {
      count++;
    }
    return count;
  }

  private static long countTwoWay(ByteBuf pattern, ByteBuf haystack) {
    long count = 0;
    for (int at = 0; (at = ByteBufUtil.indexOf(pattern, haystack.readerIndex(at))) >= 0; at++) {
      count++;
    }
    return count;
  }

  private static LongSupplier byteseek(
      Workload work, Function<SequenceMatcher, AbstractSequenceSearcher> compile) {
    return work.pass(
        pattern -> compile.apply(new ByteSequenceMatcher(pattern)),
        identity(),
        JavaRunners::countByteseek);
  }

  private static long countByteseek(AbstractSequenceSearcher searcher, byte[] haystack) {
    long count = 0;
    List<SearchResult<SequenceMatcher>> found = searcher.searchForwards(haystack, 0);
    while (!found.isEmpty()) {
      count++;
      found = searcher.searchForwards(haystack, (int) found.get(0).getMatchPosition() + 1);
    }
    return count;
  }
}
