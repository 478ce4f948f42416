package example;

import dev.lodestone.seq.Hit;
import dev.lodestone.seq.SequenceSearch;
import dev.lodestone.seq.Strand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes a list of sites and sequence files, and prints for each file where the sites start. */
public final class Digest {
  public static void main(String[] arguments) throws IOException {
    SequenceSearch search = SequenceSearch.builder().patternFile(Path.of(arguments[0])).build();
    for (int i = 1; i < arguments.length; i++) {
      try (Stream<Hit> hits = search.hitsIn(Path.of(arguments[i]))) {
        System.out.println(
            hits.filter(hit -> hit.strand() == Strand.PLUS)
                .map(hit -> Long.toString(hit.start()))
                .collect(Collectors.joining(" ", "start ", "")));
      }
    }
  }
}
