package dev.lodestone.cli;

import static dev.lodestone.cli.Outcome.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each relative link in the README and the manual leads to a file, and to a heading in it. */
class ManualLinksTest {
  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *```.*?^ *```");

  /** A pattern such as {@code [ST](2)} looks like a link. */
  private static final Pattern CODE_SPAN = Pattern.compile("`[^`]*`");

  private static final Pattern LINK = Pattern.compile("\\]\\(([^)\\s]+)[^)]*\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "examples/README.md"),
              docs.map(page -> "docs/" + page.getFileName()).filter(page -> page.endsWith(".md")))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksResolve(String page) throws IOException {
    assertThat(brokenLinks(ROOT.resolve(page))).as("broken links in %s", page).isEmpty();
  }

  @Test
  void findsMissingFilesAndHeadings(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("b.md"), "# DNA, RNA: `-k`\n## Twice\n## Twice\n```sh\n# comment\n```\n");
    Path page = folder.resolve("a.md");
    Files.writeString(
        page,
        """
        # Top
        [a](#top) [b](b.md) [c](b.md#dna-rna--k) [d](b.md#twice-1) [e](https://example.org/x)
        `[ST](2)` [`f`](c.md) ![g](c.png "title") [h](#twice) [i](b.md#comment) [j](b.md#twice-2)
        """);
    assertThat(brokenLinks(page))
        .containsExactly("c.md", "c.png", "#twice", "b.md#comment", "b.md#twice-2");
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    String prose = CODE_SPAN.matcher(withoutCodeBlocks(page)).replaceAll("");
    List<String> broken = new ArrayList<>();
    for (MatchResult link : LINK.matcher(prose).results().toList()) {
      String target = link.group(1);
      if (!target.matches("[a-z]+:.*") && !resolves(page, target)) {
        broken.add(target);
      }
    }
    return broken;
  }

  private static boolean resolves(Path page, String target) throws IOException {
    String[] parts = target.split("#", 2);
    Path file = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
    return Files.exists(file) && (parts.length == 1 || anchors(file).contains(parts[1]));
  }

  /** As GitHub makes them: lower case, no punctuation, hyphens for spaces, and repeats numbered. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (MatchResult heading : HEADING.matcher(withoutCodeBlocks(page)).results().toList()) {
      String words = heading.group(1).strip().toLowerCase(Locale.ROOT);
      String anchor = words.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
      String unique = anchor;
      for (int repeat = 1; !anchors.add(unique); repeat++) {
        unique = anchor + "-" + repeat;
      }
    }
    return anchors;
  }

  private static String withoutCodeBlocks(Path page) throws IOException {
    return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
  }
}
