package dev.lodestone.bench.results;

import java.util.Arrays;
import java.util.List;

/** The JVM set-ups. All but the scalar ones have the vector module. */
public enum Jvm {
  JDK17("JDK 17, vectors", 17, Jvm.VECTORS),
  JDK17_SCALAR("JDK 17, no flags", 17),
  JDK25("JDK 25, vectors", 25, Jvm.VECTORS),
  JDK25_SCALAR("JDK 25, no flags", 25),
  /** First uses every kernel and kind of input, which spoils the JIT's profiles. */
  JDK17_BUSY("JDK 17, vectors, busy", 17, Jvm.VECTORS),
  /** Turns on a newer and faster {@code indexOf}. */
  JDK25_ECORE(
      "JDK 25, vectors, ECoreOpts",
      25,
      Jvm.VECTORS,
      "-XX:UseAVX=2",
      "-XX:+UnlockDiagnosticVMOptions",
      "-XX:+EnableX86ECoreOpts");

  /** Both JDKs, with and without the vector module. */
  public static final List<Jvm> USUAL = List.of(JDK17, JDK17_SCALAR, JDK25, JDK25_SCALAR);

  public static final List<Jvm> WITH_VECTORS = List.of(JDK17, JDK25);

  public static final List<Jvm> ON_17 = List.of(JDK17, JDK17_SCALAR);

  /**
   * Lets a runner that allocates reuse memory, as in a program that has run for a while. In a heap
   * that is still growing it takes a page fault every 4 KB, which makes a search of a substring up
   * to ten times slower.
   */
  public static final List<String> SETTLED_HEAP =
      List.of("-Xms160m", "-Xmn32m", "-XX:+AlwaysPreTouch");

  private static final String VECTORS = "--add-modules=jdk.incubator.vector";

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
    return ("-Xmx3g " + flags).trim().split(" ", -1);
  }

  static Jvm ofRunner(String name) {
    return Arrays.stream(values())
        .filter(jvm -> name.endsWith(" on " + jvm))
        .findFirst()
        .orElse(JDK17);
  }

  /** Returns the name under which a runner's results on this JVM are kept. */
  public String runner(String runner) {
    return this == JDK17 ? runner : runner + " on " + this;
  }
}
