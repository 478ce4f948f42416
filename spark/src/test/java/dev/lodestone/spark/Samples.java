package dev.lodestone.spark;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;

/** Random sequence files, with all that makes cutting them hard. */
public final class Samples {
  private static final int GZIP_HEADER = 10;
  private static final byte[] BGZF_HEADER = {31, -117, 8, 4, 0, 0, 0, 0, 0, -1, 6, 0, 66, 67, 2, 0};

  private final Random random;
  private final String alphabet;

  public Samples(Random random, String alphabet) {
    this.random = random;
    this.alphabet = alphabet;
  }

  public String letters(String choices, int length) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < length; i++) {
      letters.append(choices.charAt(random.nextInt(choices.length())));
    }
    return letters.toString();
  }

  public String pick(String... choices) {
    return List.of(choices).get(random.nextInt(choices.length));
  }

  /** Has tandem repeats, whose hits overlap in long chains. */
  private String residues(int length) {
    StringBuilder residues = new StringBuilder();
    while (residues.length() < length) {
      String unit = letters(alphabet, 1 + random.nextInt(3));
      residues.append(unit.repeat(random.nextInt(6) == 0 ? random.nextInt(30) : 1));
    }
    return residues.substring(0, length);
  }

  /** Its words could pass for residues or for another header. */
  private String header() {
    return letters("AC>@é|", random.nextInt(10)) + pick("", " ACCA", "\t>AACC CA", " @AC+");
  }

  /** Lines are even, ragged or unwrapped; untidy ones come with blanks, digits and comments. */
  public String fasta(int records, int maxLength, String eol, boolean untidy) {
    StringBuilder text = new StringBuilder();
    for (int record = 0; record < records; record++) {
      text.append(untidy && record > 0 ? pick("", "", " ", "\uFEFF") : "").append('>');
      text.append(header()).append(eol);
      String residues = residues(random.nextInt(random.nextInt(4) == 0 ? 8 : maxLength));
      int width = random.nextInt(3) == 0 ? maxLength : 1 + random.nextInt(70);
      boolean ragged = random.nextInt(3) == 0;
      for (int at = 0, end; at < residues.length(); at = end) {
        end = Math.min(residues.length(), at + (ragged ? 1 + random.nextInt(width) : width));
        text.append(untidy ? pick("", "", " 61 ", "\t") : "").append(residues, at, end).append(eol);
        if (untidy && random.nextInt(4) == 0) {
          text.append(pick("", ";ACCAACCAAACC", "# >x")).append(eol);
        }
      }
    }
    return text.toString();
  }

  /** Qualities often begin with @ or +, or look like residues. */
  public String fastq(int reads, int maxLength, int width, String eol) {
    StringBuilder text = new StringBuilder();
    for (int read = 0; read < reads; read++) {
      String header = header();
      int length = random.nextInt(maxLength);
      text.append('@').append(header).append(eol).append(wrap(residues(length), width, eol));
      text.append('+').append(pick("", "", header)).append(eol);
      String marks = width < maxLength ? "@AC#!" : "@@++AC#!";
      text.append(wrap(letters(marks, length), width, eol));
    }
    return text.toString();
  }

  private static String wrap(String line, int width, String eol) {
    return line.replaceAll("(.{" + width + "})(?=.)", "$1" + eol) + eol;
  }

  public static byte[] gzip(byte[] text) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(file)) {
      out.write(text);
    }
    return file.toByteArray();
  }

  /** BGZF with blocks of any size up to a limit, empty ones too, and the end marker. */
  public byte[] bgzf(byte[] text, int maxBlock) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int at = 0, end; at < text.length; at = end) {
      end = Math.min(text.length, at + random.nextInt(maxBlock + 1));
      file.write(block(Arrays.copyOfRange(text, at, end)));
    }
    file.write(block(new byte[0]));
    return file.toByteArray();
  }

  private static byte[] block(byte[] text) throws IOException {
    byte[] member = gzip(text);
    int size = BGZF_HEADER.length + 2 + member.length - GZIP_HEADER;
    ByteBuffer block = ByteBuffer.allocate(size).order(LITTLE_ENDIAN);
    block.put(BGZF_HEADER).putShort((short) (size - 1));
    return block.put(member, GZIP_HEADER, member.length - GZIP_HEADER).array();
  }
}
