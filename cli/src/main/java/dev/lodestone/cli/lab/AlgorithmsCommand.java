package dev.lodestone.cli.lab;

import dev.lodestone.classic.Algorithm;
import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Command;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Usage;
import dev.lodestone.lab.show.Grid;
import java.io.IOException;
import java.util.List;

/** {@code lodestone algorithms}. */
public final class AlgorithmsCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "list the published algorithms",
        "",
        "Lists the algorithms that -a accepts, with their authors and bounds: n is the length of the text, m that of"
            + " the pattern, s the size of the alphabet and w the bits in a word.",
        List.of(),
        List.of(new Usage.Example("list the ids", "lodestone algorithms | cut -f 1")));
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException {
    List<String> columns =
        List.of("id", "name", "preprocessing", "space", "best", "worst", "citation");
    Shell.print(
        new Grid("", "", columns, Algorithm.all().stream().map(AlgorithmsCommand::row).toList()),
        console);
  }

  private static List<String> row(Algorithm algorithm) {
    Algorithm.Bounds bounds = algorithm.bounds();
    return List.of(
        algorithm.id(),
        algorithm.name(),
        bounds.preprocessing(),
        bounds.space(),
        bounds.best(),
        bounds.worst(),
        algorithm.citation());
  }
}
