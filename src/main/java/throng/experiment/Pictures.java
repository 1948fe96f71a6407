package throng.experiment;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import throng.charts.ChartStyle;
import throng.charts.FigureSheet;
import throng.charts.MeasureChart;
import throng.charts.MeasureTraces;
import throng.engine.AtomicFiles;
import throng.engine.Measure;
import throng.engine.Model;
import throng.gis.OnStreets;
import throng.models.crowd.CrowdModel;
import throng.stats.Analyses;
import throng.views.FloorViews;
import throng.views.StreetViews;
import throng.views.View;

/** A run's PNG files. */
final class Pictures {
  private static final int WIDTH = 800;
  private static final double DENSITY = 1.5;

  private Pictures() {}

  /** Returns the files' names, with what each shows. */
  static Map<String, String> write(OutputFolder folder, Model model, View view) throws IOException {
    Map<String, String> written = new LinkedHashMap<>();
    if (model instanceof OnStreets streets && streets.hasMap()) {
      write(StreetViews.occupancy(model, streets), folder.resolve(RunFiles.OCCUPANCY_MAP));
      written.put(RunFiles.OCCUPANCY_MAP, "Street occupancy");
    }
    write(view, folder.resolve(RunFiles.VIEW));
    written.put(RunFiles.VIEW, "The last step");
    if (model instanceof CrowdModel crowd && crowd.hasFloor()) {
      write(FloorViews.density(crowd), folder.resolve(RunFiles.DENSITY_MAP));
      written.put(RunFiles.DENSITY_MAP, "Density");
      if (crowd.map().cells().anyMatch(cell -> crowd.map().pressure(cell) > 0)) {
        write(FloorViews.pressure(crowd), folder.resolve(RunFiles.PRESSURE_MAP));
        written.put(RunFiles.PRESSURE_MAP, "Pressure");
      }
    }
    MeasureTraces traces = new MeasureTraces();
    MeasuresFile.read(folder.resolve(RunFiles.MEASURES), traces::add);
    List<Measure> defined = model.measures().stream().filter(traces::has).toList();
    if (!defined.isEmpty()) {
      MeasureChart chart = new MeasureChart(model, defined, traces, model.about().title());
      int height = 80 + Math.max(280, 185 * defined.size());
      write(
          ChartStyle.picture(chart.chart(), WIDTH, height, DENSITY),
          folder.resolve(RunFiles.CHART));
      written.put(RunFiles.CHART, "The measures over time");
    }
    if (model instanceof Analyses.Owner owner
        && write(CurveFiles.sheet(owner.analyses().curves()), folder.resolve(CurveFiles.PICTURE))) {
      written.put(CurveFiles.PICTURE, "Correlations and clusters");
    }
    return written;
  }

  /** Returns whether there was anything to draw. */
  static boolean write(FigureSheet sheet, Path file) throws IOException {
    if (!sheet.isEmpty()) {
      write(sheet.picture(), file);
    }
    return !sheet.isEmpty();
  }

  static void write(View view, Path file) throws IOException {
    write(view.picture(WIDTH, DENSITY), file);
  }

  static void write(BufferedImage image, Path file) throws IOException {
    AtomicFiles.write(
        file,
        bytes -> {
          try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
          }
        });
  }
}
