package dev.lodestone.cli.lab;

import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Command;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.framework.Usage;
import dev.lodestone.lab.web.LabServer;
import java.io.IOException;
import java.net.BindException;
import java.util.List;
import java.util.concurrent.CountDownLatch;

/** {@code lodestone lab}. */
public final class LabCommand implements Command {
  /** A fixed port lets a shared address work on another machine. */
  private static final int USUAL_PORT = 7117;

  private static final Option PORT =
      Option.value("port", "N", "default: " + USUAL_PORT + "; 0 takes any free port");

  @Override
  public Usage usage() {
    return new Usage(
        "step through and race the algorithms in a browser",
        "",
        "Serves the lab's page to this machine only, prints its address, and runs until it is stopped.",
        List.of(PORT),
        List.of(new Usage.Example("start the lab", "lodestone lab")));
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException, InterruptedException {
    int port = arguments.integer(PORT, 0, 65_535, USUAL_PORT);
    try (LabServer server = new LabServer(port)) {
      console.print("The lab is at " + server.address() + " (Ctrl-C stops it)\n");
      new CountDownLatch(1).await();
    } catch (BindException e) {
      throw new IOException(
          "cannot listen on port " + port + ": " + e.getMessage() + "; --port 0 takes any free one",
          e);
    }
  }
}
