package dev.lodestone.lab.show;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Markup made from text, which stays text. */
public final class Html {
  private Html() {}

  public static String escape(String text) {
    return Grid.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Returns an element of this class, if not empty, that holds the text. */
  public static String element(String tag, String style, String text) {
    String attribute = style.isEmpty() ? "" : " class=\"" + style + "\"";
    return "<" + tag + attribute + ">" + escape(text) + "</" + tag + ">";
  }

  public static Part paragraph(String text) {
    return () -> element("p", "", text) + "\n";
  }

  /** Returns the parts under a heading that links can reach by the id. */
  public static Part section(String id, String heading, List<Part> parts) {
    return () ->
        "<section id=\"" + id + "\">" + element("h2", "", heading) + join(parts) + "</section>\n";
  }

  /** Returns the figures side by side, as far as the window allows. */
  public static Part gallery(List<? extends Part> figures) {
    return () -> "<div class=\"gallery\">" + join(figures) + "</div>\n";
  }

  public static String join(List<? extends Part> parts) {
    return parts.stream().map(Part::html).collect(joining());
  }

  static String caption(String title, String note) {
    return "<figcaption>"
        + element("b", "", title)
        + " "
        + element("span", "", note)
        + "</figcaption>";
  }

  /** Returns a page that needs no other file. */
  public static String page(String title, List<Part> parts) {
    return """
        <!doctype html>
        <html lang="en"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
        %s
        <style>%s</style></head>
        <body><main class="report">%s
        %s</main>
        <script>%s
        drawCharts(document);</script></body></html>
        """
        .formatted(
            element("title", "", title),
            Assets.styles(),
            element("h1", "", title),
            join(parts),
            Assets.chartScript());
  }
}
