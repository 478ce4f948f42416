package dev.lodestone.seq.format.flat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.format.ByteRuns;
import dev.lodestone.seq.format.Formats;
import dev.lodestone.seq.format.UnitParser;
import dev.lodestone.seq.format.UnitState;
import dev.lodestone.seq.format.flat.FlatState.Section;
import dev.lodestone.seq.io.InputException;
import java.util.ArrayList;
import java.util.List;

/** Reads entries line by line. Each step takes the start of a line and returns its end. */
final class FlatParser extends UnitParser {
  /** Stands in the first line of each file of a GenBank release. */
  static final String BANNER = "Genetic Sequence Data Bank";

  private static final String BYTE_ORDER_MARK = "\357\273\277";

  /** Residues are printed in groups of ten. */
  private static final int GROUP = 10;

  /** No more than this is read of a line whose words matter. */
  private static final int MAX_WORDS_LENGTH = 4096;

  private static final String FETCH_AGAIN = "download or copy the file again";

  private final String file;

  /** The entries that begin in the block, from record 1 on. */
  private final List<FlatEntry> entries = new ArrayList<>();

  private FlatState state = new FlatState();
  private int to;

  /** How many residues the open entry has, less {@link #filled}. */
  private long residueOffset;

  FlatParser(String file) {
    super(1);
    this.file = file;
  }

  @Override
  protected int parseUnits(UnitState before, int from, int limit) throws InputException {
    state = (FlatState) before;
    to = block.isLast() ? limit : endOfWholeLines(from, limit);
    entries.clear();
    residueOffset = state.residues - filled;
    for (int at = from; at < to; state.lines++) {
      int end =
          switch (state.section) {
            case ANNOTATION -> annotation(at);
            case SEQUENCE -> sequence(at);
            case BETWEEN_ENTRIES, BANNER -> outsideEntry(at);
          };
      at = end + (end + 1 < to && bytes[end] == '\r' && bytes[end + 1] == '\n' ? 2 : 1);
    }
    if (block.isLast()
        && (state.section == Section.ANNOTATION || state.section == Section.SEQUENCE)) {
      throw new InputException(
          file,
          state.lines,
          "the file ends within " + describeEntry() + ", before its line //",
          FETCH_AGAIN + ", or add that line if the entry is whole");
    }
    return to;
  }

  /** A CR at the very end may be the first half of a CRLF. */
  private int endOfWholeLines(int from, int limit) {
    int end = limit > from && bytes[limit - 1] == '\r' ? limit - 1 : limit;
    while (end > from && !ByteRuns.isLineEnd(bytes[end - 1])) {
      end--;
    }
    return end;
  }

  @Override
  protected boolean mayEnd(byte[] line, int seen, int length) {
    return ByteRuns.endOfLine(line, seen - 1, length) < length;
  }

  private int outsideEntry(int line) throws InputException {
    int end = ByteRuns.endOfLine(bytes, line, to);
    // Joining files leaves the mark of each before its first line.
    int at = line + (ByteRuns.startsWith(BYTE_ORDER_MARK, bytes, line, end) ? 3 : 0);
    Dialect dialect = Dialect.beginning(bytes, at, end);
    if (dialect != null) {
      block.addRecord(line, filled);
      residueOffset = -filled;
      state.section = Section.ANNOTATION;
      state.entry = FlatEntry.of(dialect, words(at + dialect.first.length(), end));
      entries.add(state.entry);
      state.circular = state.entry.circular();
      if (state.circular) {
        block.markCircular();
      }
    } else if (words(at, end).contains(BANNER)) {
      state.section = Section.BANNER;
    } else if (!isBlank(at, end) && (state.section != Section.BANNER || bytes[at] != ' ')) {
      throw fault(
          "text between entries, where a line LOCUS or ID should begin the next",
          "remove it, and keep each format in a file of its own");
    }
    return end;
  }

  private int annotation(int line) throws InputException {
    int end = ByteRuns.endOfLine(bytes, line, to);
    // Most lines continue a field, or belong to the feature table.
    if (bytes[line] != ' ' && bytes[line] != 'F') {
      keywordLine(line, end);
    }
    return end;
  }

  private void keywordLine(int line, int end) throws InputException {
    Dialect dialect = state.entry.dialect();
    if (Dialect.hasKeyword(dialect.accessions, bytes, line, end)) {
      update(state.entry.withAccessions(words(line + dialect.accessions.length(), end)));
    } else if (Dialect.hasKeyword(dialect.version, bytes, line, end)) {
      update(state.entry.withVersion(words(line + dialect.version.length(), end)));
    } else if (Dialect.hasKeyword(dialect.sequence, bytes, line, end)) {
      state.section = Section.SEQUENCE;
    } else if (Dialect.hasKeyword(dialect.first, bytes, line, end)) {
      throw notEnded();
    } else if (ByteRuns.startsWith("//", bytes, line, end)) {
      endEntry(line, end);
    }
  }

  /** Takes a new id for the open entry, unless residues have been searched under the old one. */
  private void update(FlatEntry entry) {
    if (residueOffset + filled > 0) {
      return;
    }
    state.entry = entry;
    if (entries.isEmpty()) {
      state.id = idOf(entry);
      block.renameFirst(state.id);
    } else {
      entries.set(entries.size() - 1, entry);
    }
  }

  private int sequence(int line) throws InputException {
    if (bytes[line] == ' ' || ByteRuns.isDigit(bytes[line])) {
      return residues(line);
    }
    int end = ByteRuns.endOfLine(bytes, line, to);
    if (ByteRuns.startsWith("//", bytes, line, end)) {
      endEntry(line, end);
    } else if (Dialect.beginning(bytes, line, end) != null
        || Dialect.hasKeyword(state.entry.dialect().sequence, bytes, line, end)) {
      throw notEnded();
    } else if (Dialect.hasKeyword("CONTIG", bytes, line, end)) {
      state.section = Section.ANNOTATION;
    } else if (end > line && !Dialect.hasKeyword("XX", bytes, line, end)) {
      // Only the stated length can prove that such a line holds residues and not a field.
      if (state.entry.length() <= 0 && ByteRuns.isLetter(bytes[line])) {
        throw fault(
            "a line in the sequence of " + describeEntry() + " is neither indented nor numbered",
            "indent it if it holds residues, or else remove it");
      }
      residues(line);
    }
    return end;
  }

  private int residues(int line) throws InputException {
    byte[] in = bytes;
    byte[] out = block.residues();
    int next = filled;
    int at = line;
    while (at < to) {
      byte b = in[at];
      if (b == ' ' || ByteRuns.isDigit(b)) {
        at++;
      } else if (ByteRuns.isLineEnd(b)) {
        break;
      } else if (at + GROUP <= to && ByteRuns.copyLetters(in, at, out, next, GROUP)) {
        at += GROUP;
        next += GROUP;
      } else if (ByteRuns.isLetter(b) || ByteRuns.isGap(b)) {
        out[next++] = in[at++];
      } else if (ByteRuns.isBlank(b)) {
        at++;
      } else {
        throw fault(
            ByteRuns.describe(b) + " cannot be part of the sequence of " + describeEntry(),
            "remove it: only letters, digits, white space and - . * may stand here");
      }
    }
    filled = next;
    return at;
  }

  private void endEntry(int line, int end) throws InputException {
    if (!isBlank(line + 2, end)) {
      throw fault(
          "text follows //, as when files are joined without a newline",
          "put a line break after it");
    }
    long found = residueOffset + filled;
    long stated = state.entry.length();
    if (found == 0) {
      if (state.withoutSequence++ == 0) {
        state.firstWithoutSequence = new String(idOf(state.entry), UTF_8);
      }
    } else if (stated > 0 && found != stated) {
      throw fault(
          describeEntry() + " has " + found + " residues, but its first line says " + stated,
          FETCH_AGAIN + ", or correct that line if the sequence was edited");
    }
    state.section = Section.BETWEEN_ENTRIES;
  }

  private boolean isBlank(int from, int end) {
    int at = from;
    while (at < end && ByteRuns.isBlank(bytes[at])) {
      at++;
    }
    return at == end;
  }

  private String words(int from, int end) {
    return new String(bytes, from, Math.min(end - from, MAX_WORDS_LENGTH), ISO_8859_1);
  }

  @Override
  protected byte[] id(int record) {
    return idOf(entries.get(record - 1));
  }

  private byte[] idOf(FlatEntry entry) {
    String id = entry.id();
    return id.isEmpty() ? Formats.idFromName(file) : id.getBytes(ISO_8859_1);
  }

  private String describeEntry() {
    return "entry '" + new String(idOf(state.entry), UTF_8) + "'";
  }

  private InputException notEnded() {
    return fault(
        describeEntry() + " has no line // before the next begins",
        FETCH_AGAIN + ", or add that line if the entry is whole");
  }

  @Override
  protected InputException fault(String problem, String remedy) {
    return new InputException(file, state.lines + 1, problem, remedy);
  }
}
