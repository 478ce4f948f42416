package dev.lodestone.spark.split;

import dev.lodestone.seq.format.Formats;
import dev.lodestone.seq.format.Opening;
import dev.lodestone.seq.format.ParseState;
import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.seq.format.RecordParser;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.scan.SequenceFile;
import java.io.IOException;

/**
 * Explains a fault that a split ran into. A split knows neither its line numbers nor whether an
 * earlier fault misled it, so the file is parsed from its start, as the command would.
 */
final class Diagnosis {
  private Diagnosis() {}

  /** The file's first fault or, if it has none, the news that it was cut wrongly. */
  static InputException of(StoredFile file, InputException seen) throws IOException {
    try (Source source = Source.of(file.name(), new StoredStream(file, 0), 1, unused -> {})) {
      Opening opening = Formats.open(source.stream(), file.name(), unused -> {});
      FileText text = new StreamText(source, opening, SequenceFile.BLOCK_SIZE);
      RecordParser parser = opening.format().parser(file.name());
      ParseState state = opening.state();
      RecordBlock block = new RecordBlock();
      while (!block.isLast()) {
        boolean more = text.next(FileText.END);
        block.wrap(text.bytes, 0, text.to, !more);
        parser.parse(block, state);
      }
    } catch (InputException first) {
      return first;
    }
    return new InputException(
        file.name(),
        "is sound as a whole but could not be read in parts",
        "set spark.sql.files.maxPartitionBytes and openCostInBytes above its size",
        seen);
  }
}
