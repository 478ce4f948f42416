package dev.lodestone.seq.pattern;

import org.jspecify.annotations.Nullable;

/** An option, or a pattern given as one, that cannot be used. */
public final class SettingsException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The message gives the cause, then after a semicolon the remedy. */
  public SettingsException(String message) {
    super(message);
  }

  public SettingsException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
