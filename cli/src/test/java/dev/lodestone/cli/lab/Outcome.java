package dev.lodestone.cli.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.cli.Main;
import dev.lodestone.cli.framework.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** What a command line did. */
record Outcome(int status, String out, String err) {
  static Outcome of(String... words) {
    return run(false, "", words);
  }

  static Outcome run(boolean terminal, String in, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Console(new ByteArrayInputStream(in.getBytes(UTF_8)), out, err, terminal, false),
            words);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
