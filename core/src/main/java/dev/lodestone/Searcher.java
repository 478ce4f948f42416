package dev.lodestone;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A way to find patterns in bytes. An implementation supplies {@link #maxLength} and {@link
 * #search(byte[], int, int, MatchListener)}; every other input and operation is built on those.
 *
 * <ul>
 *   <li>Matches come in order of start, then of needle, and may overlap.
 *   <li>A range is {@code [from, to)}. One outside the haystack is an {@link
 *       IndexOutOfBoundsException}. Positions are indices into the whole haystack.
 *   <li>A buffer is searched from its position to its limit. Positions are absolute, and the buffer
 *       is left untouched.
 *   <li>A stream or a blocking channel is read in blocks from where it stands, which is position 0.
 *       It may be read past the last match reported, and is not closed.
 * </ul>
 */
public interface Searcher {
  /** Returns the length in bytes of the longest possible match. */
  int maxLength();

  /** Reports each match that lies wholly in the range. Returns false if the listener stopped it. */
  boolean search(byte[] haystack, int from, int to, MatchListener listener);

  /** Reports each match. Returns false if the listener stopped the search. */
  default boolean search(byte[] haystack, MatchListener listener) {
    return search(haystack, 0, haystack.length, listener);
  }

  /** Reports each match. Returns false if the listener stopped the search. */
  default boolean search(ByteBuffer haystack, MatchListener listener) {
    return new BufferBlocks(this, haystack).search(listener);
  }

  /** Reports each match. Returns false if the listener stopped the search. */
  default boolean search(InputStream haystack, MatchListener listener) throws IOException {
    return new StreamBlocks(this, haystack).search(listener);
  }

  /** Reports each match. Returns false if the listener stopped the search. */
  default boolean search(ReadableByteChannel haystack, MatchListener listener) throws IOException {
    return search(Channels.newInputStream(haystack), listener);
  }

  /** Reports each match. Returns false if the listener stopped the search. */
  default boolean search(Path haystack, MatchListener listener) throws IOException {
    try (InputStream in = Files.newInputStream(haystack)) {
      return search(in, listener);
    }
  }

  /** Returns the number of matches. */
  default long countIn(byte[] haystack) {
    return countIn(haystack, 0, haystack.length);
  }

  /** Returns the number of matches in the range. */
  default long countIn(byte[] haystack, int from, int to) {
    Tally tally = Tally.ofAll();
    search(haystack, from, to, tally);
    return tally.count();
  }

  /** Returns the number of matches. */
  default long countIn(ByteBuffer haystack) {
    return new BufferBlocks(this, haystack).count();
  }

  /** Returns the number of matches. */
  default long countIn(InputStream haystack) throws IOException {
    return new StreamBlocks(this, haystack).count();
  }

  /** Returns the number of matches. */
  default long countIn(ReadableByteChannel haystack) throws IOException {
    return countIn(Channels.newInputStream(haystack));
  }

  /** Returns the number of matches. */
  default long countIn(Path haystack) throws IOException {
    try (InputStream in = Files.newInputStream(haystack)) {
      return countIn(in);
    }
  }

  /** Returns the start of the first match, or -1. */
  default int indexIn(byte[] haystack) {
    return indexIn(haystack, 0, haystack.length);
  }

  /** Returns the start of the first match in the range, or -1. */
  default int indexIn(byte[] haystack, int from, int to) {
    Tally tally = Tally.ofFirst();
    search(haystack, from, to, tally);
    return (int) tally.lastStart();
  }

  /** Returns the start of the first match, or -1. */
  default int indexIn(ByteBuffer haystack) {
    Tally tally = Tally.ofFirst();
    search(haystack, tally);
    return (int) tally.lastStart();
  }

  /** Returns the start of the first match, or -1. */
  default long indexIn(InputStream haystack) throws IOException {
    Tally tally = Tally.ofFirst();
    search(haystack, tally);
    return tally.lastStart();
  }

  /** Returns the start of the first match, or -1. */
  default long indexIn(ReadableByteChannel haystack) throws IOException {
    return indexIn(Channels.newInputStream(haystack));
  }

  /** Returns the start of the first match, or -1. */
  default long indexIn(Path haystack) throws IOException {
    try (InputStream in = Files.newInputStream(haystack)) {
      return indexIn(in);
    }
  }

  /** Returns the start of the last match, or -1. */
  default int lastIndexIn(byte[] haystack) {
    return lastIndexIn(haystack, 0, haystack.length);
  }

  /** Returns the start of the last match in the range, or -1. */
  default int lastIndexIn(byte[] haystack, int from, int to) {
    Objects.checkFromToIndex(from, to, haystack.length);
    return LastMatch.in(this, from, to, (lo, hi, tally) -> search(haystack, lo, hi, tally));
  }

  /** Returns the start of the last match, or -1. */
  default int lastIndexIn(ByteBuffer haystack) {
    return LastMatch.in(
        this,
        haystack.position(),
        haystack.limit(),
        (lo, hi, tally) -> search(haystack.duplicate().limit(hi).position(lo), tally));
  }

  /** Reads to the end and returns the start of the last match, or -1. */
  default long lastIndexIn(InputStream haystack) throws IOException {
    Tally tally = Tally.ofAll();
    search(haystack, tally);
    return tally.lastStart();
  }

  /** Reads to the end and returns the start of the last match, or -1. */
  default long lastIndexIn(ReadableByteChannel haystack) throws IOException {
    return lastIndexIn(Channels.newInputStream(haystack));
  }

  /** Reads the whole file and returns the start of the last match, or -1. */
  default long lastIndexIn(Path haystack) throws IOException {
    try (InputStream in = Files.newInputStream(haystack)) {
      return lastIndexIn(in);
    }
  }

  /** Returns the matches as a lazy stream. */
  default Stream<Match> matchesIn(byte[] haystack) {
    return matchesIn(haystack, 0, haystack.length);
  }

  /** Returns the matches in the range as a lazy stream. */
  default Stream<Match> matchesIn(byte[] haystack, int from, int to) {
    Objects.checkFromToIndex(from, to, haystack.length);
    return matchesIn(ByteBuffer.wrap(haystack, from, to - from));
  }

  /** Returns the matches as a lazy stream. */
  default Stream<Match> matchesIn(ByteBuffer haystack) {
    return MatchSpliterator.stream(new BufferBlocks(this, haystack));
  }

  /** Returns the matches as a lazy stream. A failed read is an {@link UncheckedIOException}. */
  default Stream<Match> matchesIn(InputStream haystack) {
    return MatchSpliterator.stream(new StreamBlocks(this, haystack));
  }

  /** Returns the matches as a lazy stream. A failed read is an {@link UncheckedIOException}. */
  default Stream<Match> matchesIn(ReadableByteChannel haystack) {
    return matchesIn(Channels.newInputStream(haystack));
  }

  /** Returns the matches as a lazy stream, which holds the file open until it is closed. */
  default Stream<Match> matchesIn(Path haystack) throws IOException {
    InputStream in = Files.newInputStream(haystack);
    return matchesIn(in)
        .onClose(
            () -> {
              try {
                in.close();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }
}
