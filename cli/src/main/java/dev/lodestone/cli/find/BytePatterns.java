package dev.lodestone.cli.find;

import static dev.lodestone.cli.find.FindCommand.ALGORITHM;
import static dev.lodestone.cli.find.FindCommand.HEX;
import static dev.lodestone.cli.find.FindCommand.IGNORE_CASE;
import static dev.lodestone.cli.find.FindCommand.PATTERN;
import static dev.lodestone.cli.find.FindCommand.PATTERN_FILE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.Needle;
import dev.lodestone.NeedleSet;
import dev.lodestone.Searcher;
import dev.lodestone.classic.Algorithm;
import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.UsageException;
import dev.lodestone.seq.find.fixed.FoldingSearcher;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.source.Source;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What {@code find} looks for.
 *
 * @param names each pattern as typed, in the order of the searcher's needles
 */
record BytePatterns(List<String> names, Searcher searcher) {
  private static final String HEX_REMEDY = "give two digits a byte, as in 'ff d8'";

  static BytePatterns of(Arguments arguments, Console console) throws IOException {
    // Keys hold one char for each byte typed, so that a file may be in any encoding.
    Map<String, byte[]> patterns = new LinkedHashMap<>();
    boolean hex = arguments.has(HEX);
    for (String text : arguments.values(PATTERN)) {
      if (text.indexOf('\uFFFD') >= 0) {
        throw new UsageException("the pattern is not text in this locale; give it with --hex");
      }
      try {
        add(patterns, new String(text.getBytes(UTF_8), ISO_8859_1), hex);
      } catch (IllegalArgumentException e) {
        throw new UsageException("'" + text + "' is not hexadecimal; " + HEX_REMEDY, e);
      }
    }
    for (String file : arguments.values(PATTERN_FILE)) {
      if (file.equals("-") && arguments.inputs().contains("-")) {
        throw new UsageException("standard input cannot give both patterns and text; name a file");
      }
      try (Source source = Source.ofBytes(console.openRaw(file), true, 1, console)) {
        read(source, hex, patterns);
      }
    }
    if (patterns.isEmpty()) {
      throw new UsageException("no pattern given; add -p TEXT or -f FILE");
    }
    List<String> names = new ArrayList<>();
    for (String typed : patterns.keySet()) {
      names.add(new String(typed.getBytes(ISO_8859_1), UTF_8));
    }
    List<byte[]> needles = new ArrayList<>(patterns.values());
    boolean ignoreCase = arguments.has(IGNORE_CASE);
    return new BytePatterns(
        names,
        arguments.has(ALGORITHM)
            ? published(arguments.required(ALGORITHM), needles, ignoreCase)
            : tuned(needles, ignoreCase));
  }

  private static void read(Source source, boolean hex, Map<String, byte[]> patterns)
      throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(source.stream(), ISO_8859_1));
    boolean any = false;
    long number = 1;
    for (String line; (line = lines.readLine()) != null; number++) {
      if (number == 1 && (line.startsWith("\377\376") || line.startsWith("\376\377"))) {
        throw new InputException(source.name(), "is UTF-16", "save it as UTF-8");
      }
      String typed = number == 1 && line.startsWith("\357\273\277") ? line.substring(3) : line;
      try {
        if (!(hex ? typed.isBlank() : typed.isEmpty())) {
          add(patterns, typed, hex);
          any = true;
        }
      } catch (IllegalArgumentException e) {
        throw new InputException(source.name(), number, "not hexadecimal", HEX_REMEDY);
      }
    }
    if (!any) {
      throw new InputException(source.name(), "holds no patterns", "give one on each line");
    }
  }

  private static void add(Map<String, byte[]> patterns, String typed, boolean hex) {
    byte[] needle =
        hex
            ? HexFormat.of().parseHex(typed.replaceAll("\\b0[xX]|[\\s:]", ""))
            : typed.getBytes(ISO_8859_1);
    if (needle.length == 0) {
      throw new UsageException("the pattern is empty; give at least one byte");
    }
    patterns.putIfAbsent(typed, needle);
  }

  private static Searcher tuned(List<byte[]> needles, boolean ignoreCase) {
    if (needles.size() == 1) {
      Needle needle = Needle.of(needles.get(0));
      return ignoreCase ? needle.ignoringCase() : needle;
    }
    NeedleSet set = NeedleSet.ofBytes(needles);
    return ignoreCase ? set.ignoringCase() : set;
  }

  private static Searcher published(String id, List<byte[]> needles, boolean ignoreCase) {
    byte[] folded = new byte[256];
    for (int b = 0; b < folded.length; b++) {
      folded[b] = (byte) (ignoreCase && b >= 'A' && b <= 'Z' ? b - 'A' + 'a' : b);
    }
    for (byte[] needle : needles) {
      for (int i = 0; i < needle.length; i++) {
        needle[i] = folded[needle[i] & 0xFF];
      }
    }
    try {
      return new FoldingSearcher(needles, folded, Algorithm.byId(id)::compile);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()), e);
    }
  }
}
