package dev.lodestone.cli.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A program written against the release keeps working. The files in resources/api are what {@link
 * ApiListing} printed for it. To cover another module, add its file, and its name below.
 */
class ReleasedApiTest {
  private static final String RELEASED =
      """
      public class Api {
        public static final class Finder { public long count(String text) { return 0; } }
        public interface Listener { void onMatch(int at); }
      }
      """;

  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(strings = {"core", "classic"})
  void keepsAllThatWasReleased(String module) throws IOException, ClassNotFoundException {
    Set<String> released =
        new TreeSet<>(Files.readAllLines(Path.of("src/test/resources/api", module + ".txt")));
    Set<String> current =
        ApiListing.of(Path.of("..", module, "target/classes"), getClass().getClassLoader());
    assertThat(released).isNotEmpty();
    assertThat(ApiListing.breaks(released, current))
        .as("changes to %s that break programs written against the release", module)
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "count( | tally( | gone: api.Api$Finder: long count(java.lang.String)",
        "public long | long | gone: api.Api$Finder: long count(java.lang.String)",
        "long count | int count | gone: api.Api$Finder: long count(java.lang.String)",
        "long count | static long count | gone: api.Api$Finder: long count(java.lang.String)",
        "String text | CharSequence text | gone: api.Api$Finder: long count(java.lang.String)",
        "text) | text) throws Exception | gone: api.Api$Finder: long count(java.lang.String)",
        "public static final | static final | gone: api.Api$Finder: class",
        "public class | public final class | gone: api.Api: can be extended",
        "at); | at); void end(); | new: api.Api$Listener: subtypes must define end()",
      })
  void reportsABreak(String before, String after, String report)
      throws IOException, ClassNotFoundException {
    assertThat(breaks(RELEASED.replace(before, after), "exports api;")).contains(report);
  }

  @Test
  void reportsAPackageThatIsNoLongerExported() throws IOException, ClassNotFoundException {
    assertThat(breaks(RELEASED, "")).contains("gone: api.Api: class");
  }

  @Test
  void allowsAdditionsAndAMoveToASupertype() throws IOException, ClassNotFoundException {
    String changed =
        """
        public class Api {
          public interface Counting { default long count(String text) { return 0; } }
          public static final class Finder implements Counting { public void added() {} }
          public interface Listener { void onMatch(int at); default void end() {} }
        }
        """;
    assertThat(breaks(changed, "exports api;")).isEmpty();
  }

  private List<String> breaks(String source, String exports)
      throws IOException, ClassNotFoundException {
    return ApiListing.breaks(listing(RELEASED, "exports api;"), listing(source, exports));
  }

  private Set<String> listing(String source, String exports)
      throws IOException, ClassNotFoundException {
    Path directory = Files.createTempDirectory(scratch, "module");
    Path type = Files.writeString(directory.resolve("Api.java"), "package api; " + source);
    Path module =
        Files.writeString(directory.resolve("module-info.java"), "module api {" + exports + "}");
    Path classes = directory.resolve("classes");
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(
                System.out,
                System.err,
                "-d",
                classes.toString(),
                type.toString(),
                module.toString());
    assertThat(status).as("javac's exit status").isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      return ApiListing.of(classes, loader);
    }
  }
}
