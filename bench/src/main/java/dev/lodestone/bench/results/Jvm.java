package dev.lodestone.bench.results;

import dev.lodestone.bench.work.Runners;

/** The JVM set-ups. All but the scalar ones have the vector module. */
public enum Jvm {
  JDK17("JDK 17", 17),
  /** Left out of a standard run, for time. */
  JDK17_AVX2("JDK 17, AVX2", 17, "-XX:UseAVX=2"),
  JDK17_SCALAR("JDK 17, no vector module", 17),
  JDK25("JDK 25", 25),
  JDK25_ECORE(
      "JDK 25, AVX2 and ECoreOpts",
      25,
      "-XX:UseAVX=2",
      "-XX:+UnlockDiagnosticVMOptions",
      "-XX:+EnableX86ECoreOpts"),
  JDK25_SCALAR("JDK 25, no vector module", 25);

  private final String label;
  private final int release;
  private final String flags;

  Jvm(String label, int release, String... flags) {
    this.label = label;
    this.release = release;
    this.flags = String.join(" ", flags);
  }

  public String label() {
    return label;
  }

  public int release() {
    return release;
  }

  public String[] flags() {
    String module = withModule() == this ? "--add-modules=jdk.incubator.vector " : "";
    return ("-Xmx3g " + module + flags).trim().split(" ", -1);
  }

  /** Returns this set-up with the vector module, which makes no difference to a peer. */
  public Jvm withModule() {
    return switch (this) {
      case JDK17_SCALAR -> JDK17;
      case JDK25_SCALAR -> JDK25;
      default -> this;
    };
  }

  /** Returns the name under which a runner's results on this JVM are kept. */
  public String runner(String runner) {
    return this == JDK17 ? runner : runner + " on " + this;
  }

  public String lodestone() {
    return runner(Runners.LODESTONE);
  }

  public String indexOf() {
    return withModule().runner(Runners.INDEX_OF);
  }
}
