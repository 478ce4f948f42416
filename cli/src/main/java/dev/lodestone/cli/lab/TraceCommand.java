package dev.lodestone.cli.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.classic.Algorithm;
import dev.lodestone.classic.Trace;
import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Command;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.framework.Usage;
import dev.lodestone.lab.show.Json;
import dev.lodestone.lab.show.TraceDrawing;
import dev.lodestone.lab.show.TraceJson;
import dev.lodestone.lab.show.Traces;
import dev.lodestone.seq.io.output.Output;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;

/** {@code lodestone trace}. */
public final class TraceCommand implements Command {
  /** Attempts times pattern length: a trace is held in memory, and nobody reads a longer one. */
  private static final long MAX_SIZE = 1_000_000;

  private static final Option ALGORITHM =
      Option.value('a', "algorithm", "ID", "the algorithm; see 'lodestone algorithms'");
  private static final Option PATTERN =
      Option.value('p', "pattern", "PATTERN", "what to look for, exactly as typed");
  private static final Option TEXT = Option.value("text", "TEXT", "where to look");
  private static final Option ALPHABET_SIZE =
      Option.value("alphabet-size", "N", "for fqs (default: the symbols in text and pattern)");
  private static final Option JSON = Option.flag("json", "print one JSON object");

  @Override
  public Usage usage() {
    return new Usage(
        "draw each step of a published algorithm",
        "",
        "Shows an algorithm's tables, then each attempt with its comparisons in order and the rule behind its shift,"
            + " then the totals. Text and pattern are taken as UTF-8 bytes, and positions count from 0.",
        List.of(ALGORITHM, PATTERN, TEXT, ALPHABET_SIZE, JSON),
        List.of(
            new Usage.Example(
                "watch Boyer-Moore",
                "lodestone trace -a boyer-moore -p FOXTROT --text JULIETTHOTELTANGOFOXTROT")));
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException {
    Algorithm named = Shell.orUsageError(() -> Algorithm.byId(arguments.required(ALGORITHM)));
    Algorithm algorithm =
        arguments.has(ALPHABET_SIZE)
            ? named.withAlphabetSize(arguments.integer(ALPHABET_SIZE, 1, 256, 0))
            : named;
    byte[] pattern = arguments.required(PATTERN).getBytes(UTF_8);
    byte[] text = arguments.required(TEXT).getBytes(UTF_8);
    Trace trace = Shell.orUsageError(() -> Traces.bounded(algorithm, pattern, text, MAX_SIZE));
    try (Output output = console.create("-", List.of())) {
      Writer out = new OutputStreamWriter(output, UTF_8);
      if (arguments.has(JSON)) {
        Json.GSON.toJson(TraceJson.of(algorithm, trace), out);
        out.write('\n');
      } else {
        new TraceDrawing(pattern, text, console.hasColour()).write(algorithm, trace, out);
      }
      out.flush();
      output.commit();
    }
  }
}
