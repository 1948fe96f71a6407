package throng.models.couzin.view;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import throng.engine.Model;
import throng.engine.Population;
import throng.models.couzin.Couzin;
import throng.models.couzin.Individual;
import throng.models.couzin.Trait;
import throng.space.Vec;
import throng.stats.Order;
import throng.views.AgentLayer;
import throng.views.Backdrops;
import throng.views.Colors;
import throng.views.Focus;
import throng.views.Footer;
import throng.views.Key;
import throng.views.OrbitCamera;
import throng.views.PlanCamera;
import throng.views.Trails;
import throng.views.View;
import throng.views.ViewProvider;

/** The group with its trails, colored by who is informed, by a varied trait, or else by heading. */
public final class CouzinView implements ViewProvider {
  private static final Key INFORMED =
      Key.swatches(
          List.of(
              new Key.Swatch("informed, preferring +x", Colors.VERMILION),
              new Key.Swatch("uninformed", Colors.BLUE)));

  public CouzinView() {}

  @Override
  public Optional<View> viewOf(Model model) {
    return model instanceof Couzin couzin ? Optional.of(of(couzin)) : Optional.empty();
  }

  private static View of(Couzin model) {
    Population<Individual> group = model.group();
    Supplier<Focus> focus = Focus.on(model);
    OrbitCamera orbit = new OrbitCamera(focus, false);
    View view =
        new View(model.schedule, model.space().dimensions() == 3 ? orbit : new PlanCamera(focus));
    return view.pacedAt(40)
        .add(Backdrops.grid(focus))
        .add(new Trails(model, group, 12))
        .add(new AgentLayer(group).coloredBy(row -> colorOf(model, group.inRow(row))))
        .add(
            new Footer(model)
                .withScaleBar("")
                .with((canvas, left, top) -> keyOf(model).draw(canvas, left, top)))
        .observing(() -> showItsShape(model, orbit));
  }

  /** A mill is a ring only from near its axis, and a school has a front only from the side. */
  private static void showItsShape(Couzin model, OrbitCamera camera) {
    Vec spin = Order.meanSpin(model.group().bodies());
    Vec forward = Order.meanHeading(model.group().bodies());
    Vec eye = camera.direction();
    if (spin.length() > 0.45) {
      camera.driftToward(spin.times(Math.signum(spin.dot(eye))).unit().plus(eye.times(0.2)));
    } else if (forward.length() > 0.65) {
      camera.driftToward(eye.minus(forward.unit().times(eye.dot(forward.unit()))));
    }
  }

  private static boolean hasInformed(Couzin model) {
    return model.group().count() > 0 && model.group().agents().get(0).isInformed();
  }

  private static Color colorOf(Couzin model, Individual one) {
    if (hasInformed(model)) {
      return one.isInformed() ? Colors.VERMILION : Colors.BLUE;
    }
    return model.individualsDiffer()
        ? traitColor(0.5 + model.mostVariedTrait().scoreOf(one) / (2 * Trait.MAX_SCORE))
        : Colors.heading(one.velocity().x(), one.velocity().y());
  }

  private static Color traitColor(double share) {
    return Colors.mix(
        Colors.mix(Colors.FAINT, Colors.MUTED, 0.4),
        share < 0.5 ? Colors.BLUE : Colors.VERMILION,
        Math.min(1, 3 * Math.abs(share - 0.5)));
  }

  private static Key keyOf(Couzin model) {
    if (hasInformed(model)) {
      return INFORMED;
    }
    return model.individualsDiffer()
        ? Key.colorScale(
            model.mostVariedTrait().name(), CouzinView::traitColor, List.of("less", "mean", "more"))
        : Key.headings();
  }
}
