package dev.lodestone.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.cli.Main;
import dev.lodestone.cli.framework.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What {@code lodestone locate}, or with primers {@code amplicon}, says, which is what the data
 * source must say.
 *
 * @param rows with the column mismatches or edits, and without the header
 * @param error the message, or empty if the command succeeded
 */
public record Command(List<String> rows, String error) {
  /** Runs the command with the data source's options, on the files or else on {@code stdin}. */
  public static Command locate(Map<String, String> options, byte[] stdin, String... more) {
    boolean products = options.containsKey("forward") || options.containsKey("amplicon");
    List<String> words = new ArrayList<>(List.of(products ? "amplicon" : "locate", "-j", "1"));
    options.forEach(
        (name, value) -> words.add("--" + name + (value.equals("true") ? "" : "=" + value)));
    words.remove("--amplicon");
    if (!options.containsKey("max-mismatch") && !options.containsKey("max-edits")) {
      words.add("--max-mismatch=0");
    }
    words.addAll(List.of(more));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(stdin), out, err);
    int status = Main.run(console, words.toArray(String[]::new));
    List<String> said = err.toString(UTF_8).lines().toList();
    return new Command(
        out.toString(UTF_8).lines().skip(1).toList(),
        status == 0 ? "" : said.get(said.size() - 1).replaceFirst("^lodestone: (error: )?", ""));
  }
}
