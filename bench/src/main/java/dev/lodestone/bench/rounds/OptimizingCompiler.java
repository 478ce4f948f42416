package dev.lodestone.bench.rounds;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Waits for C2, HotSpot's optimizing compiler. {@link String#indexOf} is a vector intrinsic only in
 * code that C2 has compiled, and several times slower elsewhere, which would flatter its rivals.
 */
public final class OptimizingCompiler {
  private static final String C2_TIER = "4";
  private static final String IN_USE = "0";
  private static final long PATIENCE_SECONDS = 30;

  /**
   * HotSpot hands a method to C2 after 600 calls, once calls and turns of its loops pass 15,000.
   */
  private static final int EXERCISES = 2000;

  private OptimizingCompiler() {}

  /** Repeats {@code exercise} until the JVM says that these methods run as C2's code. */
  public static void await(Runnable exercise, Class<?> owner, String... methods) {
    long start = System.nanoTime();
    do {
      if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS)) {
        throw new IllegalStateException("C2 did not compile " + Arrays.toString(methods));
      }
      for (int i = 0; i < EXERCISES; i++) {
        exercise.run();
      }
    } while (!areCompiled(owner, methods));
  }

  private static boolean areCompiled(Class<?> owner, String... methods) {
    String codeList = codeList();
    return Arrays.stream(methods)
        .allMatch(method -> isNewestC2(codeList, owner.getName() + "." + method));
  }

  /**
   * Reads lines of "id tier state method(...", where ids rise with time. Only the newest code in
   * use counts, as code that a lower tier compiled for a running loop stays listed.
   */
  static boolean isNewestC2(String codeList, String method) {
    String signatureStart = " " + method + "(";
    return codeList
        .lines()
        .filter(line -> line.contains(signatureStart))
        .map(line -> line.split(" ", -1))
        .filter(fields -> fields[2].equals(IN_USE))
        .max(Comparator.comparingInt(fields -> Integer.parseInt(fields[0])))
        .filter(fields -> fields[1].equals(C2_TIER))
        .isPresent();
  }

  /** Returns what {@code jcmd Compiler.codelist} prints. */
  private static String codeList() {
    try {
      return (String)
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  new ObjectName("com.sun.management:type=DiagnosticCommand"),
                  "compilerCodelist",
                  new Object[0],
                  new String[0]);
    } catch (JMException e) {
      throw new IllegalStateException("this JVM does not list its compiled code", e);
    }
  }
}
