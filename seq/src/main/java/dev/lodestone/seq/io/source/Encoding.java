package dev.lodestone.seq.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** The Unicode encodings, known by their byte-order mark or by where their zero bytes fall. */
enum Encoding {
  // Before UTF-16LE, whose mark begins this one.
  UTF_32LE("\377\376\0\0"),
  UTF_32BE("\0\0\376\377"),
  UTF_16LE("\377\376"),
  UTF_16BE("\376\377"),
  /** Also stands for ASCII and the code pages that extend it: their bytes pass unchanged. */
  UTF_8("\357\273\277");

  private final String mark;

  Encoding(String mark) {
    this.mark = mark;
  }

  static Encoding of(Preview in) {
    String head = in.head();
    for (Encoding encoding : values()) {
      if (head.startsWith(encoding.mark)) {
        return encoding;
      }
    }
    if (head.indexOf(0) < 0) {
      return UTF_8;
    }
    return isWideText(head, 0) ? UTF_16LE : isWideText(head, 1) ? UTF_16BE : UTF_8;
  }

  /** Whether most pairs of bytes are an ASCII character at {@code low} and a zero beside it. */
  private static boolean isWideText(String head, int low) {
    int pairs = head.length() / 2;
    int ascii = 0;
    for (int i = 0; i < pairs; i++) {
      char c = head.charAt(2 * i + low);
      if (head.charAt(2 * i + 1 - low) == 0 && c >= '\t' && c <= '~') {
        ascii++;
      }
    }
    return ascii * 3 > pairs * 2;
  }

  int markLength(Preview in) {
    return in.head().startsWith(mark) ? mark.length() : 0;
  }

  Charset charset() {
    return Charset.forName(name().replace('_', '-'));
  }
}
