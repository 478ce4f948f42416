package dev.lodestone.cli.framework;

import java.io.IOException;

/** One subcommand of {@code lodestone}. */
public interface Command {
  /** The one declaration behind option parsing, help, the man page and shell completion. */
  Usage usage();

  /**
   * Does the job. Returning is exit status 0; a {@link UsageException} is 2; anything else is 1.
   * The message of the exception becomes the one line on standard error.
   */
  void run(Arguments arguments, Console console) throws IOException, InterruptedException;
}
