package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The errors and warnings about one list. A warning that fits many rows is given once. */
final class ListMessages {
  private final String file;
  private final Map<String, String> firstByTopic = new LinkedHashMap<>();
  private final Map<String, Integer> repeatsByTopic = new HashMap<>();

  /** The file is empty for patterns that were given as options. */
  ListMessages(String file) {
    this.file = file;
  }

  InputException fault(long line, String problem, String remedy) {
    return new InputException(file, line, problem, remedy);
  }

  void warn(long line, String topic, String message) {
    if (firstByTopic.containsKey(topic)) {
      repeatsByTopic.put(topic, repeatsByTopic.getOrDefault(topic, 0) + 1);
    } else {
      String place = line == 0 ? file : file + ": line " + line;
      firstByTopic.put(topic, file.isEmpty() ? message : place + ": " + message);
    }
  }

  void warn(long line, Reading reading) {
    if (reading.doubt != null) {
      warn(line, reading.doubt.topic(), reading.doubt.message());
    }
  }

  /** Reads one pattern, with its place in the error if it cannot be read. */
  Reading read(String typed, Notation notation, long line) throws InputException {
    try {
      return notation.read(typed);
    } catch (NotationException e) {
      throw fault(line, e.problem(), e.remedy());
    }
  }

  void deliverTo(Warnings warnings) {
    for (Map.Entry<String, String> first : firstByTopic.entrySet()) {
      Integer repeats = repeatsByTopic.get(first.getKey());
      String message = first.getValue().replace('\n', ' ');
      warnings.warn(repeats == null ? message : message + " (and " + repeats + " more like it)");
    }
  }
}
