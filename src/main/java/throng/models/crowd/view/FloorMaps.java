package throng.models.crowd.view;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import throng.engine.Numbers;
import throng.models.crowd.CrowdModel;
import throng.models.crowd.Grid;
import throng.space.Vec;
import throng.views.Colors;
import throng.views.Footer;
import throng.views.Key;
import throng.views.Layer;
import throng.views.Projection;
import throng.views.View;

/** The maps of density and pressure over a whole run. */
public final class FloorMaps {
  private static final int LABELS = 5;

  private FloorMaps() {}

  /** The mean density over the measured steps. */
  public static View density(CrowdModel model) {
    return map(model, "Mean density", "people/m²", model.map()::density);
  }

  /** The mean pressure on those who were at each place. */
  public static View pressure(CrowdModel model) {
    return map(model, "Mean pressure", "N/m", model.map()::pressure);
  }

  private static View map(CrowdModel model, String title, String unit, IntToDoubleFunction value) {
    Grid grid = model.map().grid();
    double top = roundedUp(model.map().cells().mapToDouble(value).max().orElse(0));
    Vec half = new Vec(grid.cellSize() / 2, grid.cellSize() / 2);
    Layer cells =
        Layer.of(
            title,
            canvas ->
                model
                    .map()
                    .cells()
                    .filter(cell -> value.applyAsDouble(cell) > 0)
                    .forEach(
                        cell -> {
                          Projection.Spot low =
                              canvas.projection().of(grid.center(cell).minus(half));
                          Projection.Spot high =
                              canvas.projection().of(grid.center(cell).plus(half));
                          // Overlapping a little leaves no seams.
                          canvas.fill(
                              new Rectangle2D.Double(
                                  low.x(),
                                  high.y(),
                                  high.x() - low.x() + 0.5,
                                  low.y() - high.y() + 0.5),
                              Colors.heat(value.applyAsDouble(cell) / top));
                        }));
    List<String> labels =
        IntStream.range(0, LABELS).mapToObj(i -> Numbers.rounded(top * i / (LABELS - 1))).toList();
    double from = Math.min(model.time(), model.length().burnIn() * model.clock().timeStep());
    String caption = String.format(Locale.ROOT, "%s, %.0f to %.1f s", title, from, model.time());
    return CrowdViews.of(model, List.of(cells))
        .add(
            new Footer(() -> caption)
                .with(Key.colorScale(unit, Colors::heat, labels))
                .withScaleBar("m"));
  }

  /** To a number that four labels divide neatly. */
  private static double roundedUp(double value) {
    double power = value > 0 ? Math.pow(10, Math.floor(Math.log10(value))) : 1;
    return power
        * DoubleStream.of(1, 2, 4, 6, 8)
            .filter(step -> step * power >= value)
            .findFirst()
            .orElse(10);
  }
}
