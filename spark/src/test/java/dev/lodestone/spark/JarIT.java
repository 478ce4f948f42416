package dev.lodestone.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The jar for {@code --jars} has all it needs, and no class that Spark has too. */
class JarIT {
  @Test
  void holdsOnlyRelocatedLibrariesAndLibdeflate() throws IOException {
    try (ZipFile jar = new ZipFile(System.getProperty("jar"))) {
      List<String> names = jar.stream().map(ZipEntry::getName).toList();

      assertThat(names)
          .contains(
              "META-INF/services/org.apache.spark.sql.sources.DataSourceRegister",
              "dev/lodestone/NeedleSet.class",
              "dev/lodestone/shaded/commons/csv/CSVParser.class",
              "dev/lodestone/shaded/commons/io/IOUtils.class",
              "dev/lodestone/shaded/tukaani/xz/XZInputStream.class")
          .noneMatch(name -> name.startsWith("dev/lodestone/cli/"));
      assertThat(names)
          .filteredOn(name -> name.endsWith(".class"))
          .allMatch(name -> name.matches("(dev/lodestone|com/fulcrumgenomics)/.*"));
    }
  }
}
