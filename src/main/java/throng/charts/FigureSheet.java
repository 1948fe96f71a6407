package throng.charts;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.apiguardian.api.API;
import org.jfree.chart.JFreeChart;
import throng.views.Canvas;
import throng.views.Colors;

/**
 * A figure of lettered panels, two to a row, as a picture or as a PDF.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class FigureSheet {
  private static final int PANEL_WIDTH = 500;
  private static final int LONE_PANEL_WIDTH = 720;
  private static final int CHART_HEIGHT = 380;
  private static final int TALLEST_PICTURE = 560;
  private static final int TITLE_HEIGHT = 32;
  private static final int HEADING_HEIGHT = 20;
  private static final int NOTE_HEIGHT = 22;
  private static final int MARGIN = 10;
  private static final double DENSITY = 2;
  private static final String NOTE = "Colored bars and bands: one standard error of the mean.";

  private record Panel(String title, int height, BiConsumer<Graphics2D, Rectangle2D> painter) {}

  private final String title;
  private final List<Panel> panels = new ArrayList<>();
  private boolean hasErrors;

  public FigureSheet(String title) {
    this.title = title;
  }

  public void addCurves(String heading, CurveChart curves) {
    hasErrors |=
        curves.lines().values().stream().flatMap(List::stream).anyMatch(mark -> mark.error() > 0);
    add(heading, curves.chart());
  }

  /** The first of the two settings goes across. */
  public void addHeatMap(
      String heading,
      String x,
      String y,
      List<SweepChart.Setting> settings,
      SweepChart.Means result) {
    JFreeChart chart = HeatMap.of(settings.get(0), settings.get(1), result);
    chart.getXYPlot().getDomainAxis().setLabel(x);
    chart.getXYPlot().getRangeAxis().setLabel(y);
    add(heading, chart);
  }

  private void add(String heading, JFreeChart chart) {
    chart.getTitle().setVisible(false);
    panels.add(new Panel(heading, CHART_HEIGHT, chart::draw));
  }

  public void addPicture(String heading, BufferedImage image) {
    int height = Math.min(TALLEST_PICTURE, PANEL_WIDTH * image.getHeight() / image.getWidth());
    panels.add(new Panel(heading, height, (graphics, area) -> fit(graphics, image, area)));
  }

  private static void fit(Graphics2D graphics, BufferedImage image, Rectangle2D area) {
    double scale =
        Math.min(area.getWidth() / image.getWidth(), area.getHeight() / image.getHeight());
    int width = (int) (scale * image.getWidth());
    int height = (int) (scale * image.getHeight());
    int left = (int) area.getCenterX() - width / 2;
    graphics.drawImage(image, left, (int) area.getCenterY() - height / 2, width, height, null);
  }

  public boolean isEmpty() {
    return panels.isEmpty();
  }

  private int width() {
    return panels.size() == 1 ? LONE_PANEL_WIDTH : 2 * PANEL_WIDTH;
  }

  private List<Panel> rowFrom(int first) {
    return panels.subList(first, Math.min(panels.size(), first + 2));
  }

  private static int heightOf(List<Panel> row) {
    return HEADING_HEIGHT + row.stream().mapToInt(Panel::height).max().orElse(0);
  }

  private int height() {
    int height = TITLE_HEIGHT + (hasErrors ? NOTE_HEIGHT : MARGIN);
    for (int first = 0; first < panels.size(); first += 2) {
      height += heightOf(rowFrom(first));
    }
    return height;
  }

  public BufferedImage picture() {
    BufferedImage image =
        new BufferedImage(
            (int) (width() * DENSITY), (int) (height() * DENSITY), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(DENSITY, DENSITY);
    draw(graphics);
    graphics.dispose();
    return image;
  }

  /** Letters are drawn as outlines, so the file needs no font. Leaves the stream open. */
  public void writePdf(OutputStream out) {
    Document document = new Document(new Rectangle(width(), height()));
    PdfWriter writer = PdfWriter.getInstance(document, out);
    writer.setCloseStream(false);
    document.addTitle(title);
    document.open();
    Graphics2D graphics = writer.getDirectContent().createGraphicsShapes(width(), height());
    draw(graphics);
    graphics.dispose();
    document.close();
  }

  private void draw(Graphics2D graphics) {
    graphics.setColor(Colors.PAPER);
    graphics.fillRect(0, 0, width(), height());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    write(
        graphics,
        title,
        fitting(graphics, title, Canvas.FONT.deriveFont(Font.BOLD, 14f), width()),
        MARGIN,
        TITLE_HEIGHT - MARGIN);
    int top = TITLE_HEIGHT;
    for (int first = 0; first < panels.size(); first += 2) {
      List<Panel> row = rowFrom(first);
      int width = width() / row.size();
      int height = heightOf(row) - HEADING_HEIGHT;
      for (int i = 0; i < row.size(); i++) {
        String letter = panels.size() == 1 ? "" : "(" + (char) ('a' + first + i) + ") ";
        Panel panel = row.get(i);
        String heading = letter + panel.title();
        write(
            graphics,
            heading,
            fitting(graphics, heading, Canvas.FONT, width),
            i * width + MARGIN,
            top + 14);
        Rectangle2D area = new Rectangle2D.Double(i * width, top + HEADING_HEIGHT, width, height);
        panel.painter().accept(graphics, area);
      }
      top += heightOf(row);
    }
    if (hasErrors) {
      write(graphics, NOTE, Canvas.FONT.deriveFont(10f), MARGIN, top + 14);
    }
  }

  private static Font fitting(Graphics2D graphics, String text, Font font, int width) {
    float share = (width - 2f * MARGIN) / graphics.getFontMetrics(font).stringWidth(text);
    return share >= 1 ? font : font.deriveFont(0.98f * share * font.getSize2D());
  }

  private static void write(Graphics2D graphics, String text, Font font, int left, int baseline) {
    graphics.setColor(Colors.INK);
    graphics.setFont(font);
    if (!text.isEmpty()) {
      graphics.drawString(text, left, baseline);
    }
  }
}
