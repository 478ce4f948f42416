package dev.lodestone.cli.framework;

/** A command line that cannot be followed: exit status 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message gives the cause, then after a semicolon the remedy. */
  public UsageException(String message) {
    super(message);
  }

  public UsageException(String message, Throwable cause) {
    super(message, cause);
  }
}
