package dev.lodestone.seq.format.sam;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** An alignment that can write itself as SAM and as uncompressed BAM, one char for each byte. */
record Alignment(String name, int flags, String bases) {
  static final String SAM_HEADER = "@HD\tVN:1.6\n@SQ\tSN:chr\tLN:900\n@RG\tID:one\n";
  static final String BAM_HEADER = bamHeader(SAM_HEADER);

  static String bamHeader(String text) {
    return "BAM\1" + int32(text.length()) + text + int32(1) + int32(4) + "chr\0" + int32(900);
  }

  static String int32(int value) {
    return new String(
        ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(value).array(), ISO_8859_1);
  }

  String sam() {
    String read = bases.isEmpty() ? "*\t*" : bases + "\t" + "I".repeat(bases.length());
    return name + "\t" + flags + "\tchr\t1\t0\t1M\t*\t0\t0\t" + read + "\tMM:Z:C+m,0;\n";
  }

  String bam() {
    StringBuilder body = new StringBuilder();
    // The reference, the position, the name's length, the flags with one CIGAR operation, ...
    for (int field :
        new int[] {0, 0, name.length() + 1, flags << 16 | 1, bases.length(), -1, -1, 0}) {
      body.append(int32(field));
    }
    body.append(name).append('\0').append(int32(1 << 4));
    for (int at = 0; at < bases.length(); at += 2) {
      body.append((char) (code(at) << 4 | (at + 1 < bases.length() ? code(at + 1) : 0)));
    }
    body.append("(".repeat(bases.length())).append("MMZC+m,0;\0");
    return int32(body.length()) + body;
  }

  private int code(int at) {
    return "=ACMGRSVTWYHKDBN".indexOf(bases.charAt(at));
  }
}
