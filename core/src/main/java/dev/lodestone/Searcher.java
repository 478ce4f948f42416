package dev.lodestone;

import dev.lodestone.scan.Goal;
import dev.lodestone.scan.stream.ChunkFeed;
import dev.lodestone.scan.stream.StreamScan;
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
 *       It may be read past the last match reported, and is not closed. A match is reported as soon
 *       as no later byte can change it or put another before it.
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
    // A duplicate, as the listener may move the buffer's limit.
    return Scans.of(this, haystack.duplicate(), Goal.EVERY, Objects.requireNonNull(listener)) == 0;
  }

  /** Reports each match. Returns false if the listener stopped the search. */
  default boolean search(InputStream haystack, MatchListener listener) throws IOException {
    return Scans.of(this, haystack, Goal.EVERY, Objects.requireNonNull(listener)) == 0;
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

  /** Returns a search to which the caller pushes the haystack, in chunks. */
  default Feed feed(MatchListener listener) {
    return new ChunkFeed(CompiledSearcher.needlesOf(this), listener);
  }

  /** Tells whether there is a match, and stops at the first. */
  default boolean occursIn(byte[] haystack) {
    return indexIn(haystack) >= 0;
  }

  /** Tells whether there is a match, and stops at the first. */
  default boolean occursIn(ByteBuffer haystack) {
    return indexIn(haystack) >= 0;
  }

  /** Tells whether there is a match, and stops at the first. */
  default boolean occursIn(InputStream haystack) throws IOException {
    return Scans.of(this, haystack, Goal.ANY, null) >= 0;
  }

  /** Tells whether there is a match, and stops at the first. */
  default boolean occursIn(ReadableByteChannel haystack) throws IOException {
    return occursIn(Channels.newInputStream(haystack));
  }

  /** Tells whether there is a match, and stops at the first. */
  default boolean occursIn(Path haystack) throws IOException {
    try (InputStream in = Files.newInputStream(haystack)) {
      return occursIn(in);
    }
  }

  /** Returns the number of matches. */
  default long countIn(byte[] haystack) {
    return countIn(haystack, 0, haystack.length);
  }

  /** Returns the number of matches in the range. */
  default long countIn(byte[] haystack, int from, int to) {
    MatchTally tally = MatchTally.ofAll();
    search(haystack, from, to, tally);
    return tally.count();
  }

  /** Returns the number of matches. */
  default long countIn(ByteBuffer haystack) {
    return Scans.of(this, haystack, Goal.COUNT, null);
  }

  /** Returns the number of matches. */
  default long countIn(InputStream haystack) throws IOException {
    return Scans.of(this, haystack, Goal.COUNT, null);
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

  /** Returns the start of the first match from this index on, or -1. */
  default int indexIn(byte[] haystack, int from) {
    return indexIn(haystack, from, haystack.length);
  }

  /** Returns the start of the first match in the range, or -1. */
  default int indexIn(byte[] haystack, int from, int to) {
    MatchTally tally = MatchTally.ofFirst();
    search(haystack, from, to, tally);
    return (int) tally.lastStart();
  }

  /** Returns the start of the first match, or -1. */
  default int indexIn(ByteBuffer haystack) {
    return (int) Scans.of(this, haystack, Goal.FIRST, null);
  }

  /** Returns the start of the first match, or -1. */
  default long indexIn(InputStream haystack) throws IOException {
    return Scans.of(this, haystack, Goal.FIRST, null);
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
    return (int) Scans.of(this, haystack, from, to, Goal.LAST, null);
  }

  /** Returns the start of the last match, or -1. */
  default int lastIndexIn(ByteBuffer haystack) {
    return (int) Scans.of(this, haystack, Goal.LAST, null);
  }

  /** Reads to the end and returns the start of the last match, or -1. */
  default long lastIndexIn(InputStream haystack) throws IOException {
    return Scans.of(this, haystack, Goal.LAST, null);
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
    return Scans.lazily(this, scan -> scan.over(haystack, from, to));
  }

  /** Returns the matches as a lazy stream. */
  default Stream<Match> matchesIn(ByteBuffer haystack) {
    return Scans.lazily(this, scan -> scan.over(haystack.duplicate()));
  }

  /** Returns the matches as a lazy stream. A failed read is an {@link UncheckedIOException}. */
  default Stream<Match> matchesIn(InputStream haystack) {
    return Scans.lazily(this, scan -> StreamScan.of(scan, haystack));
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
