package dev.lodestone.bench.measure;

/** A program that does nothing, whose time is the start of a bare JVM. */
public final class Idle {
  private Idle() {}

  public static void main(String[] arguments) {}
}
