package dev.lodestone.seq.search;

import dev.lodestone.seq.SequenceSearch;
import dev.lodestone.seq.io.Warnings;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets the command and Spark take the search out of a {@link SequenceSearch.Builder}, without
 * making its internal type part of the exported API. The builder's class installs the one instance.
 */
public abstract class BuilderAccess {
  private static volatile @Nullable BuilderAccess instance;

  public static void install(BuilderAccess access) {
    instance = access;
  }

  /**
   * Reads the pattern lists and checks the patterns. Messages name the command's options.
   *
   * @throws SettingsException if the options, or a pattern given as one, cannot be used
   */
  public static PreparedSearch prepare(SequenceSearch.Builder builder, Warnings warnings)
      throws IOException {
    return Objects.requireNonNull(instance).searchOf(builder, warnings);
  }

  /**
   * Adds the value of a {@code -p}. Whether its commas separate patterns is not known until all
   * options have been given.
   */
  static SequenceSearch.Builder addPatterns(SequenceSearch.Builder builder, String value) {
    Objects.requireNonNull(instance).addPatternsTo(builder, value);
    return builder;
  }

  protected abstract void addPatternsTo(SequenceSearch.Builder builder, String value);

  protected abstract PreparedSearch searchOf(SequenceSearch.Builder builder, Warnings warnings)
      throws IOException;
}
