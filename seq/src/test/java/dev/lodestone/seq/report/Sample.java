package dev.lodestone.seq.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A random file, written in one of the ways that people do, with the records that it holds. */
record Sample(List<Entry> entries) {
  record Entry(String id, String residues, String text) {}

  String text() {
    return entries.stream().map(Entry::text).collect(joining());
  }

  static String letters(Random random, String alphabet, int length) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < length; i++) {
      letters.append(alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return letters.toString();
  }

  static Sample random(Random random, String alphabet) {
    boolean fastq = random.nextInt(3) == 0;
    boolean untidy = random.nextInt(3) == 0;
    String eol = List.of("\n", "\n", "\n", "\r\n", "\r").get(random.nextInt(5));
    int width = random.nextBoolean() ? 1000 : 3 + random.nextInt(20);
    List<Entry> entries = new ArrayList<>();
    for (int left = 1 + random.nextInt(8); left > 0; left--) {
      String id = letters(random, "ACGT>@é|1", random.nextInt(12));
      String residues = letters(random, alphabet, random.nextInt(random.nextBoolean() ? 8 : 150));
      StringBuilder text = new StringBuilder(fastq ? "@" : ">").append(id);
      String description = List.of("", " ACGT x", "\tGATTACA").get(random.nextInt(3));
      // With no id, the description's first word would be taken for one.
      text.append(id.isEmpty() ? "" : description).append(eol);
      for (int at = 0, end; at < residues.length(); at = end) {
        end = Math.min(residues.length(), at + (untidy ? 1 + random.nextInt(width) : width));
        text.append(untidy ? letters(random, " \t17", random.nextInt(3)) : "");
        text.append(residues, at, end)
            .append(untidy && random.nextBoolean() ? " " : "")
            .append(eol);
        if (untidy && !fastq && random.nextInt(4) == 0) {
          text.append(List.of("", ";ACGT", "# >x").get(random.nextInt(3))).append(eol);
        }
      }
      if (fastq) {
        text.append(residues.isEmpty() ? eol : "");
        text.append('+').append(random.nextInt(4) == 0 ? id : "").append(eol);
        for (int at = 0; at == 0 || at < residues.length(); at += width) {
          text.append(letters(random, "@+#AC!~", Math.min(width, residues.length() - at)));
          text.append(eol);
        }
        text.append(untidy && random.nextBoolean() ? eol + "# a note" + eol : "");
      }
      if (left == 1 && random.nextInt(4) == 0 && text.toString().matches("(?s).*\\S" + eol)) {
        text.setLength(text.length() - eol.length());
      }
      entries.add(new Entry(id, residues, text.toString()));
    }
    return new Sample(entries);
  }
}
