package dev.lodestone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Holds every operation of a searcher, on each kind of input, to a list of expected matches. */
final class Inputs {
  private Inputs() {}

  private interface Search<X extends Exception> {
    boolean run(MatchListener listener) throws X;
  }

  static void checkRange(List<Match> expected, Searcher searcher, byte[] text, int from, int to) {
    check(
        expected,
        listener -> searcher.search(text, from, to, listener),
        searcher.countIn(text, from, to),
        searcher.indexIn(text, from, to),
        searcher.lastIndexIn(text, from, to),
        searcher.matchesIn(text, from, to));
  }

  static void checkBuffers(List<Match> expected, Searcher searcher, byte[] text, int from, int to) {
    ByteBuffer sliced = ByteBuffer.allocate(text.length + 7).position(7).slice().put(text);
    ByteBuffer direct = ByteBuffer.allocateDirect(text.length).put(text);
    for (ByteBuffer buffer : List.of(sliced, direct, sliced.asReadOnlyBuffer())) {
      buffer.limit(to).position(from);
      check(
          expected,
          listener -> searcher.search(buffer, listener),
          searcher.countIn(buffer),
          searcher.indexIn(buffer),
          searcher.lastIndexIn(buffer),
          searcher.matchesIn(buffer));
      assertEquals(List.of(from, to), List.of(buffer.position(), buffer.limit()));
    }
  }

  static void checkStream(List<Match> expected, Searcher searcher, byte[] text, int perRead)
      throws IOException {
    check(
        expected,
        listener -> searcher.search(trickle(text, perRead), listener),
        searcher.countIn(trickle(text, perRead)),
        searcher.indexIn(trickle(text, perRead)),
        searcher.lastIndexIn(trickle(text, perRead)),
        searcher.matchesIn(trickle(text, perRead)));
    assertEquals(!expected.isEmpty(), searcher.occursIn(trickle(text, perRead)));
    assertEquals(!expected.isEmpty(), searcher.occursIn(text));
  }

  /** Pushes the text in chunks of up to {@code longest} bytes, of every kind, and spoils each. */
  static void checkFeed(
      List<Match> expected, Searcher searcher, byte[] text, Random random, int longest) {
    List<Match> found = new ArrayList<>();
    Feed feed = searcher.feed((start, end, needle) -> found.add(new Match(start, end, needle)));
    for (int at = 0; at < text.length; ) {
      int length = Math.min(text.length - at, random.nextInt(longest + 1));
      byte[] chunk = new byte[length + 6];
      Arrays.fill(chunk, text[at]);
      System.arraycopy(text, at, chunk, 3, length);
      ByteBuffer buffer = ByteBuffer.wrap(chunk).position(1).slice().position(2).limit(2 + length);
      assertTrue(
          switch (random.nextInt(3)) {
            case 0 -> feed.accept(chunk, 3, 3 + length);
            case 1 -> feed.accept(buffer);
            default -> feed.accept(buffer.asReadOnlyBuffer());
          });
      assertEquals(length, buffer.remaining());
      Arrays.fill(chunk, (byte) '~');
      at += length;
    }
    assertTrue(feed.finish());
    assertSame(expected, found, "feed");
  }

  static void checkReader(List<Match> expected, TextSearcher searcher, String text, int perRead)
      throws IOException {
    check(
        expected,
        listener -> searcher.search(trickle(text, perRead), listener),
        searcher.countIn(trickle(text, perRead)),
        searcher.indexIn(trickle(text, perRead)),
        searcher.lastIndexIn(trickle(text, perRead)),
        searcher.matchesIn(trickle(text, perRead)));
    assertEquals(!expected.isEmpty(), searcher.occursIn(trickle(text, perRead)));
    assertEquals(!expected.isEmpty(), searcher.occursIn(text));
  }

  static void checkChannel(List<Match> expected, Searcher searcher, byte[] text)
      throws IOException {
    check(
        expected,
        listener -> searcher.search(channel(text), listener),
        searcher.countIn(channel(text)),
        searcher.indexIn(channel(text)),
        searcher.lastIndexIn(channel(text)),
        searcher.matchesIn(channel(text)));
  }

  static void checkFile(List<Match> expected, Searcher searcher, Path file) throws IOException {
    try (Stream<Match> matches = searcher.matchesIn(file)) {
      check(
          expected,
          listener -> searcher.search(file, listener),
          searcher.countIn(file),
          searcher.indexIn(file),
          searcher.lastIndexIn(file),
          matches);
    }
  }

  static void checkChars(
      List<Match> expected, TextSearcher searcher, CharSequence text, int from, int to) {
    check(
        expected,
        listener -> searcher.search(text, from, to, listener),
        searcher.countIn(text, from, to),
        searcher.indexIn(text, from, to),
        searcher.lastIndexIn(text, from, to),
        searcher.matchesIn(text, from, to));
  }

  private static <X extends Exception> void check(
      List<Match> expected, Search<X> search, long count, long first, long last, Stream<Match> all)
      throws X {
    List<Match> found = new ArrayList<>();
    assertTrue(search.run((start, end, needle) -> found.add(new Match(start, end, needle))));
    assertSame(expected, found, "search");
    assertSame(expected, all.toList(), "stream");
    assertEquals(expected.size(), count, "count");
    assertEquals(expected.isEmpty() ? -1 : expected.get(0).start(), first, "first");
    assertEquals(expected.isEmpty() ? -1 : expected.get(expected.size() - 1).start(), last, "last");

    int wanted = (expected.size() + 1) / 2;
    found.clear();
    boolean finished =
        search.run(
            (start, end, needle) ->
                found.add(new Match(start, end, needle)) && found.size() < wanted);
    assertEquals(expected.isEmpty(), finished, "a stopped search says so");
    assertSame(expected.subList(0, wanted), found, "stopped search");
  }

  /** Names the first difference, where assertEquals would print both long lists. */
  private static void assertSame(List<Match> expected, List<Match> found, String what) {
    for (int i = 0; i < Math.min(expected.size(), found.size()); i++) {
      assertEquals(expected.get(i), found.get(i), what);
    }
    assertEquals(expected.size(), found.size(), what);
  }

  private static InputStream trickle(byte[] text, int perRead) {
    return new ByteArrayInputStream(text) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(length, perRead));
      }

      /** Now and then it seems that the next read would block. */
      @Override
      public synchronized int available() {
        return pos % 3 == 0 ? super.available() : 0;
      }
    };
  }

  private static Reader trickle(String text, int perRead) {
    return new StringReader(text) {
      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        return super.read(into, offset, Math.min(length, perRead));
      }
    };
  }

  private static ReadableByteChannel channel(byte[] text) {
    return Channels.newChannel(new ByteArrayInputStream(text));
  }
}
