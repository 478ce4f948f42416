package dev.lodestone.cli;

import dev.lodestone.cli.framework.Completion;
import dev.lodestone.cli.framework.ManPage;
import dev.lodestone.cli.framework.Usage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Run by the build: writes the man page and shell completion from what the commands declare. */
final class Manuals {
  private Manuals() {}

  /** The argument is the archive's {@code share} directory. */
  public static void main(String[] arguments) throws IOException {
    Path share = Path.of(arguments[0]);
    Map<String, Usage> commands = Main.usages();
    write(share.resolve("man/man1"), "lodestone.1", ManPage.of(Main.version(), commands));
    write(share.resolve("bash-completion/completions"), "lodestone", Completion.bash(commands));
    write(share.resolve("zsh/site-functions"), "_lodestone", Completion.zsh(commands));
  }

  private static void write(Path directory, String name, String text) throws IOException {
    Files.writeString(Files.createDirectories(directory).resolve(name), text);
  }
}
