package dev.lodestone.cli.framework;

import java.util.Map;

/** The man page, in roff. */
public final class ManPage {
  private static final String CLOSING =
      """
      .SH EXIT STATUS
      0 with or without hits, 1 for bad input or a failed read or write, 2 for bad usage.
      .SH ENVIRONMENT
      .TP
      .B JAVA_HOME
      The Java to run, 17 or later. The default is the one on the PATH.
      .TP
      .B LODESTONE_JAVA_OPTS
      Further options for the JVM, such as \\-Xmx8g.
      .TP
      .B NO_COLOR
      Turns colour off.
      .SH FILES
      .TP
      .I $XDG_CACHE_HOME/lodestone
      Classes prepared for a quick start; by default in ~/.cache. It is safe to delete.
      """;

  private ManPage() {}

  public static String of(String version, Map<String, Usage> commands) {
    StringBuilder page = new StringBuilder();
    page.append(".TH LODESTONE 1 \"\" \"lodestone ").append(version).append("\"\n");
    page.append(".SH NAME\nlodestone \\- ").append(Help.TAGLINE).append("\n.SH SYNOPSIS\n.nf\n");
    commands.forEach((name, usage) -> page.append(text(Help.synopsis(name, usage))));
    page.append(".fi\n.SH COMMANDS\n");
    commands.forEach((name, usage) -> section(page, name, usage));
    return page.append(CLOSING).toString();
  }

  private static void section(StringBuilder page, String name, Usage usage) {
    page.append(".SS ").append(name).append('\n');
    for (String paragraph : Help.paragraphs(usage)) {
      page.append(text(paragraph)).append(".PP\n");
    }
    String group = Option.MAIN;
    for (Option option : Help.options(usage)) {
      if (!option.group().equals(group)) {
        group = option.group();
        page.append(".PP\n.I\n").append(text(group));
      }
      page.append(".TP\n.B\n").append(text(Help.forms(option))).append(text(option.help()));
    }
    for (Usage.Example example : usage.examples()) {
      page.append(".TP\n").append(text("Example: " + example.purpose()));
      page.append(".EX\n").append(text(example.commandLine())).append(".EE\n");
    }
  }

  /** One line that roff sets just as written. */
  private static String text(String text) {
    String line = text.strip().replaceAll("\\s+", " ");
    return "\\&" + line.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq") + "\n";
  }
}
