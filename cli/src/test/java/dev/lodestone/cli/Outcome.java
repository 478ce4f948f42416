package dev.lodestone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.cli.framework.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** How a run ended and what it printed. */
public record Outcome(int status, String out, String err) {
  /** The top of the checkout; Maven runs tests in the module's directory. */
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** Runs the command in this JVM. */
  public static Outcome of(byte[] input, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(new Console(new ByteArrayInputStream(input), out, err), words);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public static Outcome of(String... words) {
    return of(new byte[0], words);
  }

  /** Runs a script in bash, with the checkout's launcher on the path and this JVM's Java. */
  static Outcome ofScript(Path directory, String script) throws IOException, InterruptedException {
    Path out = Files.createTempFile("lodestone", ".out");
    Path err = Files.createTempFile("lodestone", ".err");
    // JUnit warns of each link that it finds when it deletes the directory.
    String tidy = "start=$PWD; trap 'find \"$start\" -type l -delete' EXIT\n";
    ProcessBuilder bash =
        new ProcessBuilder("bash", "-c", tidy + script).directory(directory.toFile());
    bash.environment().merge("PATH", ROOT.toString(), (path, root) -> root + ":" + path);
    bash.environment().put("JAVA_HOME", System.getProperty("java.home"));
    bash.environment().put("ROOT", ROOT.toString());
    Process process = bash.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      return new Outcome(process.waitFor(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
