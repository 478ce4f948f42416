package dev.lodestone;

import java.nio.ByteBuffer;

/**
 * A search of bytes that the caller pushes in chunks of any size. Positions count from the start of
 * the first chunk, and the matches are the same however the input is cut.
 *
 * <pre>{@code
 * Feed feed = Needle.of("\r\n\r\n").feed(listener);
 * feed.accept(bytes, 0, length);   // for each chunk
 * feed.finish();
 * }</pre>
 *
 * <p>The listener hears of a match as soon as no later byte can change it or put another before it.
 * A feed keeps no reference to a chunk, and is for one thread at a time. Once it is finished, or
 * its listener has thrown, every call throws {@link IllegalStateException}.
 */
public interface Feed {
  /**
   * Searches the next bytes, {@code chunk[from, to)}. Returns false if the listener has stopped the
   * search, after which chunks are ignored.
   */
  boolean accept(byte[] chunk, int from, int to);

  /** The same for a buffer from its position to its limit, which are left untouched. */
  boolean accept(ByteBuffer chunk);

  /** Ends the input and reports the last matches. Returns false if the listener stopped it. */
  boolean finish();
}
