package dev.lodestone.seq.io;

/** Hears about what is odd but does not stop a run. May be called from any thread. */
@FunctionalInterface
public interface Warnings {
  /** The message is one line that begins with the file, if there is one. */
  void warn(String message);
}
