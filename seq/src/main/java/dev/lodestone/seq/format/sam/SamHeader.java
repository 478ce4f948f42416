package dev.lodestone.seq.format.sam;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;

/** The header of SAM or BAM, as it is stored. */
final class SamHeader {
  /** Begins with the header. */
  private final byte[] bytes;

  /** Where its text lies. In BAM the list of references follows, up to {@link #end}. */
  private final int textStart;

  private final int textEnd;
  private final int end;

  SamHeader(byte[] bytes, int textStart, int textEnd, int end) {
    this.bytes = bytes;
    this.textStart = textStart;
    this.textEnd = textEnd;
    this.end = end;
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, end);
  }

  /** Whether the records of another file have their references and read groups in this header. */
  boolean covers(SamHeader other) {
    return Arrays.equals(bytes, textEnd, end, other.bytes, other.textEnd, other.end)
        && lines("@SQ").equals(other.lines("@SQ"))
        && new HashSet<>(lines("@RG")).containsAll(other.lines("@RG"));
  }

  private List<String> lines(String type) {
    List<String> found = new ArrayList<>();
    String text = new String(bytes, textStart, textEnd - textStart, ISO_8859_1);
    for (String line : text.lines().toList()) {
      if (line.startsWith(type)) {
        found.add(line);
      }
    }
    return found;
  }
}
