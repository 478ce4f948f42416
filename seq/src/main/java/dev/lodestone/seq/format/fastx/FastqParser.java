package dev.lodestone.seq.format.fastx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.format.ByteRuns;
import dev.lodestone.seq.io.InputException;
import java.util.Arrays;

/**
 * FASTQ: a header that begins with {@code @}, sequence lines, a {@code +} line, and as many
 * qualities as there were residues. Only that count tells qualities from the next header.
 */
final class FastqParser extends FastxParser {
  private static final String REPAIR = "repair the read, or fetch the file again";
  private static final int SHOWN_ID_LENGTH = 80;

  FastqParser(String file) {
    super(file);
  }

  @Override
  void steps(int from) throws InputException {
    int at = from;
    while (at < to) {
      int next = state.place == Place.LINE_START ? regularRead(at) : at;
      at = next > at ? next : step(at);
    }
  }

  /**
   * Takes a whole, faultless read of four lines at once, or else nothing. Nearly every read is one,
   * and this is about twice as fast as stepping.
   */
  private int regularRead(int at) {
    byte[] in = bytes;
    int headerEnd = ByteRuns.endOfLine(in, at, to);
    if (in[at] != '@' || headerEnd == to || in[headerEnd] != '\n' || headerEnd - at > MAX_ID) {
      return at;
    }
    int end = ByteRuns.endOfLetters(in, headerEnd + 1, to);
    int length = end - headerEnd - 1;
    int last = end + 3 + length;
    if (last >= to
        || in[end] != '\n'
        || in[end + 1] != '+'
        || in[end + 2] != '\n'
        || in[last] != '\n'
        || ByteRuns.endOfQualities(in, end + 3, to) != last) {
      return at;
    }
    block.addRecord(at, filled);
    System.arraycopy(in, headerEnd + 1, block.residues(), filled, length);
    filled += length;
    state.records++;
    state.residues = length;
    state.lines += 4;
    return last + 1;
  }

  private int step(int at) throws InputException {
    return switch (state.place) {
      case LINE_START -> betweenReads(at);
      case MARK -> mark(at);
      case HEADER -> header(at, Place.SEQUENCE_START);
      case COMMENT -> skipLine(at, Place.LINE_START);
      case DOUBTFUL_COMMENT -> doubtfulComment(at);
      case SEQUENCE_START -> sequenceStart(at);
      case SEQUENCE -> sequence(at, Place.SEQUENCE_START);
      case PLUS_ID -> plusId(at);
      case PLUS_REST -> skipLine(at, state.residues == 0 ? Place.LINE_START : Place.QUALITY);
      case QUALITY -> qualities(at);
      case QUALITY_END -> qualityEnd(at);
    };
  }

  private int betweenReads(int at) throws InputException {
    byte b = bytes[at];
    if (b == '@') {
      return beginRecord(at);
    }
    if (b == MARK_LEAD) {
      return beginMark(at);
    }
    if (ByteRuns.isLineEnd(b)) {
      return lineEnd(at, Place.LINE_START);
    }
    if (ByteRuns.isCommentMark(b)) {
      state.place = Place.DOUBTFUL_COMMENT;
    } else if (!ByteRuns.isBlank(b)) {
      throw notHeader();
    }
    return at + 1;
  }

  /** Qualities may begin with # or ; as well, but never hold a blank. */
  private int doubtfulComment(int at) throws InputException {
    if (ByteRuns.isLineEnd(bytes[at])) {
      throw notHeader();
    }
    if (ByteRuns.isBlank(bytes[at])) {
      state.place = Place.COMMENT;
    }
    return at + 1;
  }

  private int sequenceStart(int at) {
    if (bytes[at] != '+') {
      state.place = Place.SEQUENCE;
      return at;
    }
    state.place = Place.PLUS_ID;
    state.column = 0;
    return at + 1;
  }

  private int plusId(int from) throws InputException {
    int end = ByteRuns.endOfId(bytes, from, to);
    int open = block.count() - 1;
    int idFrom = block.idStart(open) + (int) state.column;
    int idTo = idFrom + end - from;
    state.column += end - from;
    if (state.column > 0) {
      int idEnd = block.idEnd(open);
      if (idTo > idEnd
          || (end < to && idTo < idEnd)
          || !Arrays.equals(bytes, from, end, block.idBytes(open), idFrom, idTo)) {
        throw fault("the + line of " + read() + " names another read", REPAIR);
      }
    }
    if (end < to) {
      state.place = Place.PLUS_REST;
      state.column = 0;
      state.qualities = 0;
      state.passedHeader = false;
    }
    return end;
  }

  private int qualities(int from) throws InputException {
    if (state.column == 0) {
      state.qualityLead = bytes[from];
    }
    int end = ByteRuns.endOfQualities(bytes, from, to);
    state.column += end - from;
    state.qualities += end - from;
    if (state.qualities > state.residues) {
      throw badQualities(read() + " has more qualities than its " + state.residues + " bases");
    }
    if (end == to) {
      return to;
    }
    if (state.qualities == state.residues) {
      state.place = Place.QUALITY_END;
      return end;
    }
    if (!ByteRuns.isLineEnd(bytes[end])) {
      throw notQuality(bytes[end]);
    }
    // Without this, a read that lacks qualities could take a whole shorter read for them.
    if (state.passedHeader && state.column == 1 && state.qualityLead == '+') {
      throw fault(read() + " has too few qualities, and runs on into the next read", REPAIR);
    }
    state.passedHeader |= state.column > 1 && state.qualityLead == '@';
    state.column = 0;
    return lineEnd(end, Place.QUALITY);
  }

  private int qualityEnd(int at) throws InputException {
    if (ByteRuns.isLineEnd(bytes[at])) {
      return lineEnd(at, Place.LINE_START);
    }
    if (!ByteRuns.isBlank(bytes[at])) {
      throw notQuality(bytes[at]);
    }
    return at + 1;
  }

  @Override
  void endOfFile() throws InputException {
    Place place = state.place;
    if (place == Place.DOUBTFUL_COMMENT) {
      throw notHeader();
    }
    boolean whole =
        place == Place.LINE_START
            || place == Place.COMMENT
            || place == Place.QUALITY_END
            || (place == Place.QUALITY && state.qualities == state.residues);
    if (!whole) {
      boolean lineEnded =
          place == Place.SEQUENCE_START || (place == Place.QUALITY && state.column == 0);
      throw fault(
          lineEnded ? state.lines : state.lines + 1,
          "the file ends in the middle of " + read(),
          "it is truncated or lacks a line: fetch it again");
    }
  }

  @Override
  InputException notResidue(byte b) {
    if (b == '@') {
      return fault("'@' before " + read() + " has had its + line and qualities", REPAIR);
    }
    return fault(
        ByteRuns.describe(b) + " cannot be part of the sequence of " + read(),
        "remove it, or check that the + line is there");
  }

  private InputException notHeader() {
    return fault(
        "expected a header that begins with @ after " + read(),
        "a line is missing, doubled or from another file: " + REPAIR);
  }

  private InputException notQuality(byte b) {
    return badQualities(ByteRuns.describe(b) + " cannot be a quality of " + read());
  }

  /** When a later line of qualities goes wrong, it is more likely the next header. */
  private InputException badQualities(String problem) {
    if (state.passedHeader || (state.qualityLead == '@' && state.qualities > state.column)) {
      return fault(read() + " has fewer qualities than its " + state.residues + " bases", REPAIR);
    }
    return fault(
        state.qualityLead == '@' ? problem + ", or the qualities are missing" : problem, REPAIR);
  }

  private String read() {
    byte[] id = block.id(block.count() - 1);
    return "read '" + new String(id, 0, Math.min(id.length, SHOWN_ID_LENGTH), UTF_8) + "'";
  }
}
