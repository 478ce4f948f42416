package dev.lodestone.seq.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.io.BlockInputStream;
import dev.lodestone.seq.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Reads text in another encoding as UTF-8. */
final class Transcoder extends BlockInputStream {
  private static final int CHARS = 1 << 14;

  private final String name;
  private final Charset charset;
  private final Reader reader;

  /** One more than is read at once, to keep a surrogate pair together. */
  private final char[] chars = new char[CHARS + 1];

  private ByteBuffer encoded = ByteBuffer.allocate(0);

  Transcoder(String name, InputStream in, Charset charset) {
    this.name = name;
    this.charset = charset;
    // Given a decoder rather than a charset, the reader reports bad input instead of replacing it.
    this.reader = new InputStreamReader(in, charset.newDecoder());
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    while (length > 0 && !encoded.hasRemaining()) {
      if (!refill()) {
        return -1;
      }
    }
    int count = Math.min(length, encoded.remaining());
    encoded.get(bytes, offset, count);
    return count;
  }

  private boolean refill() throws IOException {
    try {
      int count = reader.read(chars, 0, CHARS);
      if (count < 0) {
        return false;
      }
      if (Character.isHighSurrogate(chars[count - 1])) {
        count += Math.max(0, reader.read(chars, count, 1));
      }
      // Joined files have a byte-order mark at every joint.
      encoded = ByteBuffer.wrap(new String(chars, 0, count).replace("\uFEFF", "").getBytes(UTF_8));
      return true;
    } catch (CharacterCodingException e) {
      throw new InputException(
          name, "the " + charset + " text is cut short or damaged", "save it again as UTF-8", e);
    }
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
