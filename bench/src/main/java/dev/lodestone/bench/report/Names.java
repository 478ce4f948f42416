package dev.lodestone.bench.report;

import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.work.Runners;
import dev.lodestone.bench.work.Tries;

/** What the page calls each runner. */
final class Names {
  private Names() {}

  static String of(String runner) {
    if (runner.equals(Jvm.JDK17_SCALAR.lodestone())) {
      return "Lodestone, no vector module";
    }
    return switch (runner) {
      case Runners.LODESTONE -> "Lodestone";
      case Runners.INDEX_OF -> "`String.indexOf`";
      case Runners.REGEX -> "`java.util.regex`";
      case Tries.AHOCORASICK -> "org.ahocorasick";
      case Jobs.BUSY -> "`byte[]`, busy JVM";
      case "netty" -> "Netty";
      case "published" -> "best of our 24";
      case "memmem" -> "glibc `memmem`";
      case "hyperscan" -> "Hyperscan";
      case "stringzilla" -> "StringZilla";
      case "read" -> "plain read";
      case "bytes" -> "`byte[]`";
      case "string" -> "`String`";
      case "direct" -> "direct buffer";
      case "stream" -> "`InputStream`";
      default -> runner;
    };
  }
}
