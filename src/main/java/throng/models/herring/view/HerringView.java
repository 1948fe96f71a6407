package throng.models.herring.view;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import throng.engine.Model;
import throng.models.herring.Fish;
import throng.models.herring.Herring;
import throng.space.Vec;
import throng.stats.Spacing;
import throng.views.AgentLayer;
import throng.views.Backdrops;
import throng.views.Canvas;
import throng.views.Colors;
import throng.views.Focus;
import throng.views.Footer;
import throng.views.Key;
import throng.views.Layer;
import throng.views.Projection;
import throng.views.View;
import throng.views.ViewProvider;

/** The fish from the side or in 3D, colored by their motivation to spawn. */
public final class HerringView implements ViewProvider {
  private static final Color SPAWNING_GROUND = new Color(0xF3E7CF);
  private static final Color SPENT = Colors.GREEN;

  public HerringView() {}

  @Override
  public Optional<View> viewOf(Model model) {
    return model instanceof Herring herring ? Optional.of(of(herring)) : Optional.empty();
  }

  private static View of(Herring model) {
    // It draws nothing: the camera reads its switch.
    Layer inDepth = Layer.of("3D", canvas -> {}).hiddenAtFirst();
    Vec size = model.space().size();
    Key motivation = Key.colorScale("motivation", HerringView::colorOf, List.of("0", "0.5", "1"));
    return new View(
            model.schedule,
            new SideCamera(
                Focus.box(Vec.ZERO, size), () -> waterColumn(model), inDepth::isOnScreen))
        .shapedFor(new Vec(size.x(), size.z()))
        .pacedAt(30 / model.clock().timeStep())
        .add(Backdrops.box(model.space()))
        .add(inDepth)
        .add(Layer.of("Heights", canvas -> drawHeights(canvas, model)))
        .add(
            new AgentLayer(model.fish())
                .atMost(11)
                .coloredBy(row -> colorOf(model.fish().inRow(row))))
        .add(
            new Footer(model)
                .with(motivation)
                .with(Key.swatches(List.of(new Key.Swatch("spent", SPENT))))
                .withScaleBar("m")
                .withCredit("after Vabø and Skaret"));
  }

  /** From the bottom to above the safe height, where the fish are. */
  private static Focus waterColumn(Herring model) {
    Vec middle = Spacing.centroid(model.fish().bodies());
    double half = Math.max(0.8 * model.safeHeight(), model.space().size().x() / 4);
    return new Focus(
        new Vec(middle.x(), middle.y(), 0.6 * model.safeHeight()), new Vec(half, half, half));
  }

  private static Color colorOf(Fish fish) {
    return fish.isSpent() ? SPENT : colorOf(fish.motivation());
  }

  private static Color colorOf(double motivation) {
    return Colors.mix(Colors.BLUE, Colors.VERMILION, motivation);
  }

  private static void drawHeights(Canvas canvas, Herring model) {
    double width = model.space().size().x();
    double top = Math.min(model.spawningHeight(), model.space().size().z());
    List<Vec> ground =
        canvas.projection().hasDepth()
            ? level(width, 0)
            : List.of(Vec.ZERO, new Vec(width, 0, 0), new Vec(width, 0, top), new Vec(0, 0, top));
    canvas.fill(canvas.path(ground), SPAWNING_GROUND);
    drawLevel(canvas, width, top, "spawning-height");
    drawLevel(canvas, width, model.safeHeight(), "safe-height");
  }

  private static void drawLevel(Canvas canvas, double width, double height, String label) {
    canvas.pen(Colors.FAINT, 1).draw(canvas.path(level(width, height)));
    Projection.Spot end = canvas.projection().of(new Vec(0, 0, height));
    canvas.text(label, end.x() + 6, end.y() - 5, 0, Colors.MUTED);
  }

  private static List<Vec> level(double width, double z) {
    return List.of(
        new Vec(0, 0, z),
        new Vec(width, 0, z),
        new Vec(width, width, z),
        new Vec(0, width, z),
        new Vec(0, 0, z));
  }
}
