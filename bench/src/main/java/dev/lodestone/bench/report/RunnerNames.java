package dev.lodestone.bench.report;

import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.work.JavaRunners;
import dev.lodestone.bench.work.Tries;

/** What the page calls each runner. */
final class RunnerNames {
  private RunnerNames() {}

  static String of(String runner) {
    if (runner.equals(Jvm.JDK17_SCALAR.runner(JavaRunners.LODESTONE))) {
      return "Lodestone, no vector module";
    }
    return switch (runner) {
      case JavaRunners.LODESTONE -> "Lodestone";
      case JavaRunners.INDEX_OF -> "`String.indexOf`";
      case JavaRunners.REGEX -> "`java.util.regex`";
      case Tries.AHOCORASICK -> "org.ahocorasick";
      case Jobs.CONTAINS -> "a loop of `contains`";
      case Jobs.PLAIN -> "the plain search";
      case Jobs.CUT_OFF -> "the text cut off";
      case Jobs.MEMCHR -> "Rust's memchr";
      case "netty" -> "Netty";
      case "published" -> "best of our 24";
      case "memmem" -> "glibc `memmem`";
      case Jobs.HYPERSCAN -> "Hyperscan";
      case "stringzilla" -> "StringZilla";
      case "read" -> "plain read";
      case Jobs.BYTES -> "`byte[]`";
      case Jobs.STRING -> "`String`";
      case Jobs.DIRECT -> "direct buffer";
      case Jobs.STREAM -> "`InputStream`";
      default -> runner;
    };
  }
}
