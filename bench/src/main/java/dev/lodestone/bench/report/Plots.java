package dev.lodestone.bench.report;

import dev.lodestone.bench.results.BenchResults;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.results.Jobs.TextSize;
import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.work.CorpusText;
import dev.lodestone.bench.work.JavaRunners;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.StringWriter;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.CombinedRangeCategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.CategoryItemRenderer;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.category.DefaultCategoryDataset;
import org.w3c.dom.Element;

/** The SVG plots. They have no background, and only mid tones, to read on light and dark pages. */
final class Plots {
  private record Series(String label, Jvm jvm, String runner, Color color) {}

  private static final List<Series> SERIES =
      List.of(
          new Series("Lodestone: byte[], vectors", Jvm.JDK17, Jobs.BYTES, new Color(0xE8590C)),
          new Series("byte[], no flags", Jvm.JDK17_SCALAR, Jobs.BYTES, new Color(0xF2A65A)),
          new Series("String, no flags", Jvm.JDK17_SCALAR, Jobs.STRING, new Color(0x2F81F7)),
          new Series("String.indexOf", Jvm.JDK17, JavaRunners.INDEX_OF, new Color(0x8B949E)));

  private static final Color INK = new Color(0x757E89);
  private static final Color FAINT = new Color(0x44757E89, true);
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  private static final Dimension SIZE = new Dimension(860, 360);

  private Plots() {}

  /** The headline: the mean speed of fresh needles on each large text. */
  static String speed(BenchResults results) throws IOException {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    for (Series series : SERIES) {
      for (CorpusText text : CorpusText.TARGETED) {
        List<String> jobs = Ratios.freshJobs(text, TextSize.LARGE);
        double speed = new Ratios(results, series.jvm).meanSpeed(jobs, series.runner);
        add(data, speed, series, text.label());
      }
    }
    BarRenderer bars = new BarRenderer();
    bars.setBarPainter(new StandardBarPainter());
    bars.setShadowVisible(false);
    bars.setItemMargin(0.1);
    bars.setDefaultItemLabelGenerator(new StandardCategoryItemLabelGenerator("{2}", format("0.0")));
    bars.setDefaultItemLabelsVisible(true);
    bars.setDefaultItemLabelFont(FONT);
    bars.setDefaultItemLabelPaint(INK);
    NumberAxis speeds = style(new NumberAxis("GB/s"));
    speeds.setUpperMargin(0.1);
    CategoryPlot plot = panel(data, "", bars);
    plot.setRangeAxis(speeds);
    plot.getDomainAxis().setCategoryMargin(0.12);
    plot.getDomainAxis().setTickLabelFont(FONT.deriveFont(Font.BOLD, 15f));
    return svg(
        "Each needle compiled and used once in 128 MiB: geometric mean over 4 to 1024 bytes, JDK 17",
        plot);
  }

  /** Speed by the length of the pattern, with a panel for each text. */
  static String lengths(BenchResults results) throws IOException {
    LogAxis speeds = style(new LogAxis("GB/s"));
    speeds.setNumberFormatOverride(format("0.##"));
    speeds.setTickUnit(new NumberTickUnit(1));
    CombinedRangeCategoryPlot panels = new CombinedRangeCategoryPlot(speeds);
    panels.setGap(16);
    for (CorpusText text : CorpusText.TARGETED) {
      DefaultCategoryDataset data = new DefaultCategoryDataset();
      for (Series series : SERIES) {
        for (int m : Jobs.TARGET_LENGTHS) {
          String job = Jobs.fresh(text, TextSize.LARGE, m);
          add(
              data,
              results.speed(job, series.jvm.runner(series.runner)),
              series,
              Integer.toString(m));
        }
      }
      LineAndShapeRenderer lines = new LineAndShapeRenderer(true, false);
      lines.setAutoPopulateSeriesStroke(false);
      lines.setDefaultStroke(new BasicStroke(2.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      lines.setDefaultSeriesVisibleInLegend(text == CorpusText.DNA);
      CategoryPlot panel = panel(data, text.label(), lines);
      panel.getDomainAxis().setTickLabelFont(FONT.deriveFont(10f));
      panel.getDomainAxis().setMaximumCategoryLabelWidthRatio(2);
      panels.add(panel);
    }
    return svg("Fresh needles in 128 MiB, by their length in bytes", panels);
  }

  private static void add(
      DefaultCategoryDataset data, double value, Series series, String category) {
    if (!Double.isNaN(value)) {
      data.addValue(value, series.label(), category);
    }
  }

  private static CategoryPlot panel(
      DefaultCategoryDataset data, String label, CategoryItemRenderer renderer) {
    for (Series series : SERIES) {
      int row = data.getRowIndex(series.label());
      if (row >= 0) {
        renderer.setSeriesPaint(row, series.color);
      }
    }
    CategoryPlot plot = new CategoryPlot(data, style(new CategoryAxis(label)), null, renderer);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setRangeGridlinePaint(FAINT);
    plot.setRangeGridlineStroke(new BasicStroke(0.5f));
    plot.setNoDataMessage("not run yet");
    plot.setNoDataMessagePaint(INK);
    return plot;
  }

  private static <A extends Axis> A style(A axis) {
    axis.setLabelFont(FONT);
    axis.setLabelPaint(INK);
    axis.setTickLabelFont(FONT);
    axis.setTickLabelPaint(INK);
    axis.setAxisLinePaint(FAINT);
    axis.setTickMarksVisible(false);
    return axis;
  }

  private static DecimalFormat format(String pattern) {
    return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT));
  }

  private static String svg(String title, Plot plot) throws IOException {
    JFreeChart chart = new JFreeChart(plot);
    chart.setBackgroundPaint(null);
    chart.setTitle(new TextTitle(title, FONT.deriveFont(15f)));
    chart.getTitle().setPaint(INK);
    chart.getLegend().setBackgroundPaint(null);
    chart.getLegend().setItemPaint(INK);
    chart.getLegend().setItemFont(FONT);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 10));

    SVGGraphics2D graphics = canvas();
    chart.draw(graphics, new Rectangle(SIZE));
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + SIZE.width + " " + SIZE.height);
    root.setAttribute("font-family", "sans-serif");
    StringWriter out = new StringWriter();
    graphics.stream(root, out);
    return out.toString();
  }

  private static SVGGraphics2D canvas() {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
      context.setPrecision(2);
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      graphics.setSVGCanvasSize(SIZE);
      return graphics;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
