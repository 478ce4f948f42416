package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.io.InputException;
import java.io.IOException;
import java.util.List;

/**
 * PROSITE's entries. Each runs from its {@code ID} line to {@code //}, and has its accession in the
 * {@code AC} line and its pattern in one or more {@code PA} lines. A profile has no pattern.
 */
final class PrositeList {
  /** A line's code of two letters, and the blanks after it. */
  private static final int CODE_WIDTH = 5;

  private final PackedPatterns patterns;
  private final ListMessages messages;
  private final StringBuilder pattern = new StringBuilder();
  private String name = "";
  private boolean needsPattern;
  private int profiles;

  /** Where the open entry begins, or 0 between entries. */
  private long entryLine;

  private PrositeList(PackedPatterns patterns, ListMessages messages) {
    this.patterns = patterns;
    this.messages = messages;
  }

  static boolean isProsite(List<String> sample) {
    boolean id = false;
    for (String line : sample) {
      id |= line.startsWith("ID   ");
      if (id && (line.startsWith("PA   ") || line.startsWith("MA   "))) {
        return true;
      }
    }
    return false;
  }

  static void read(
      ListLines lines, ListOptions options, PackedPatterns patterns, ListMessages messages)
      throws IOException {
    if (options.regex()) {
      throw messages.fault(
          0,
          "holds PROSITE entries, which are no regular expressions",
          "leave out -r/--use-regexp");
    }
    PrositeList list = new PrositeList(patterns, messages);
    for (String line; (line = lines.next()) != null; ) {
      list.accept(line, lines.number());
    }
    list.finishEntry(false);
    if (list.profiles > 0) {
      String entries = list.profiles == 1 ? " profile entry" : " profile entries";
      messages.warn(
          0, "profiles", "passed over " + list.profiles + entries + "; only patterns are searched");
    }
  }

  private void accept(String line, long number) throws InputException {
    String value = line.substring(Math.min(CODE_WIDTH, line.length())).strip();
    if (line.startsWith("//")) {
      finishEntry(true);
    } else if (line.startsWith("ID ")) {
      finishEntry(false);
      entryLine = number;
      name = firstItem(value);
      needsPattern = !value.endsWith("MATRIX.");
    } else if (line.startsWith("AC ")) {
      name = firstItem(value);
    } else if (line.startsWith("PA ") || line.startsWith("PA\t")) {
      if (entryLine == 0) {
        throw messages.fault(
            number, "a PA line stands outside any entry", "put an ID line above it");
      }
      pattern.append(line.substring(2).strip());
      patterns.checkLength(pattern.length(), entryLine);
    }
  }

  private static String firstItem(String value) {
    int end = value.indexOf(';');
    return end < 0 ? value : value.substring(0, end);
  }

  private void finishEntry(boolean closed) throws InputException {
    if (entryLine == 0) {
      return;
    }
    String text = pattern.toString();
    if (text.isEmpty() && !needsPattern) {
      profiles++;
    } else if (text.isEmpty()) {
      throw messages.fault(
          entryLine, Reading.quote(name) + " has no pattern", "add a PA line, or remove the entry");
    } else if (!closed && !text.endsWith(".")) {
      throw messages.fault(
          entryLine,
          Reading.quote(name) + " breaks off in its pattern",
          "complete the pattern, and end it with a full stop");
    } else {
      patterns.add(name, new Reading(text), entryLine, NamedPattern.Annotation.NONE);
    }
    pattern.setLength(0);
    entryLine = 0;
  }
}
