package dev.lodestone.lab.show;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The files that ship inside the jar. */
public final class Assets {
  private static final String OWN = "/dev/lodestone/lab/";

  /** The version is that in the POM. */
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

  private Assets() {}

  /** Returns one of the lab's own files. */
  public static String own(String name) {
    return read(OWN + name);
  }

  /** Returns the styles that the page and the reports share. */
  public static String styles() {
    return read(UPLOT + "dist/uPlot.min.css") + "\n" + own("show/theme.css");
  }

  /** Returns the script that defines {@code drawCharts}. */
  public static String chartScript() {
    return "/* uPlot: "
        + read(UPLOT + "LICENSE")
        + " */\n"
        + read(UPLOT + "dist/uPlot.iife.min.js")
        + "\n"
        + own("show/charts.js");
  }

  private static String read(String path) {
    try (InputStream in = Assets.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalStateException(path + " is missing from the jar");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
