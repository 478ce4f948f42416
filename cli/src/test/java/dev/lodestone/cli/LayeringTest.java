package dev.lodestone.cli;

import static dev.lodestone.cli.Outcome.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

/**
 * Imports point down only. It reads sources, so it also covers the modules built after this one.
 */
class LayeringTest {
  private static final Map<String, Set<String>> BELOW =
      Map.of(
          "core", Set.of(),
          "classic", Set.of("core"),
          "seq", Set.of("core"),
          "lab", Set.of("core", "classic"),
          "cli", Set.of("core", "classic", "seq", "lab"),
          "spark", Set.of("core", "seq"),
          "bench", Set.of("core", "classic", "seq", "lab"));

  private static final Pattern COMMENT = Pattern.compile("(?ms)^\\s*(/\\*.*?\\*/|//[^\\n]*)");
  private static final Pattern NAME = Pattern.compile("(?<!\")\\bdev\\.lodestone\\.(\\w+)");
  private static final Pattern EXPORT = Pattern.compile("(?m)^ *exports ([\\w.]+)([^;]*);");
  private static final Pattern SEQ_PACKAGE =
      Pattern.compile("\\b(dev\\.lodestone\\.seq[a-z.]*)\\.[A-Z]");
  private static final String NEEDED = "//*[local-name()='dependency'][not(*[.='test'])]";

  static List<String> modules() throws XPathExpressionException {
    return inPom(ROOT, "//*[local-name()='module']");
  }

  @ParameterizedTest
  @MethodSource("modules")
  void usesOnlyTheModulesBelowIt(String module) throws IOException, XPathExpressionException {
    assertThat(BELOW).containsKey(module);
    Set<String> used = new TreeSet<>();
    for (String artifact : dependencies(module)) {
      if (artifact.startsWith("lodestone-")) {
        used.add(artifact.substring("lodestone-".length()));
      }
    }
    for (Path file : sources(module)) {
      // A qualified export names a module above without using it.
      NAME.matcher(EXPORT.matcher(code(file)).replaceAll(""))
          .results()
          .forEach(name -> used.add(BELOW.containsKey(name.group(1)) ? name.group(1) : "core"));
    }
    assertThat(used.remove(module)).as("its own package is seen").isTrue();
    assertThat(used).isSubsetOf(BELOW.get(module));
  }

  /** They run on the class path, where Java itself does not check the exports. */
  @ParameterizedTest
  @ValueSource(strings = {"cli", "spark"})
  void usesJustThePackagesThatSeqExportsToIt(String module) throws IOException {
    Set<String> exported = new TreeSet<>();
    EXPORT
        .matcher(Files.readString(ROOT.resolve("seq/src/main/java/module-info.java")))
        .results()
        .filter(export -> export.group(2).isEmpty() || export.group(2).contains("." + module))
        .forEach(export -> exported.add(export.group(1)));
    Set<String> used = new TreeSet<>();
    for (Path file : sources(module)) {
      SEQ_PACKAGE.matcher(Files.readString(file)).results().forEach(it -> used.add(it.group(1)));
    }
    assertThat(used).isEqualTo(exported);
  }

  private static String code(Path file) throws IOException {
    return COMMENT.matcher(Files.readString(file)).replaceAll("");
  }

  private static List<Path> sources(String module) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src/main"))) {
      return files.filter(path -> path.toString().endsWith(".java")).toList();
    }
  }

  @Test
  void coreDependsOnNothing() throws XPathExpressionException {
    assertThat(dependencies("core")).isEmpty();
    assertThat(dependencies("classic")).containsExactly("lodestone-core");
  }

  private static List<String> dependencies(String module) throws XPathExpressionException {
    return inPom(ROOT.resolve(module), NEEDED + "/*[local-name()='artifactId']");
  }

  private static List<String> inPom(Path directory, String path) throws XPathExpressionException {
    InputSource pom = new InputSource(directory.resolve("pom.xml").toUri().toString());
    XPathNodes nodes =
        XPathFactory.newInstance().newXPath().evaluateExpression(path, pom, XPathNodes.class);
    List<String> texts = new ArrayList<>();
    nodes.forEach(node -> texts.add(node.getTextContent()));
    return texts;
  }
}
