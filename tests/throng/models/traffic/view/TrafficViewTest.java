package throng.models.traffic.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import throng.Trials;
import throng.models.traffic.Car;
import throng.models.traffic.Layout;
import throng.models.traffic.Light;
import throng.models.traffic.Traffic;
import throng.space.Vec;
import throng.views.Projection.Spot;
import throng.views.Video;
import throng.views.View;
import throng.views.Views;

class TrafficViewTest {
  private static final int WIDTH = 600;
  private static final int DENSITY = 3;

  private static Traffic started(String settings) {
    return (Traffic) Trials.started("traffic " + settings, 1);
  }

  private static Color colorAt(View view, Vec point) {
    BufferedImage picture = view.picture(WIDTH, DENSITY);
    Rectangle2D area = new Rectangle2D.Double(0, 0, WIDTH, (double) picture.getHeight() / DENSITY);
    Spot spot = view.camera().onto(view.sceneIn(area)).of(point);
    return new Color(picture.getRGB((int) (DENSITY * spot.x()), (int) (DENSITY * spot.y())));
  }

  @ParameterizedTest
  @CsvSource({"left, -1, false", "right, 1, false", "left, -1, true"})
  void eachStopLineShowsTheLightOfItsLane(String side, int curb, boolean tilted) {
    Traffic traffic = started("demand=0 pedestrians=0 drive-on=" + side);
    View view = Views.of(traffic);
    if (tilted) {
      view.show("birds-eye");
    }
    Vec throughLane = new Vec(3.5 * curb, -13.15);
    assertThat(colorAt(view, throughLane)).isEqualTo(SignalHead.colorOf(Light.GREEN));
    traffic.runTo(traffic.clock().stepsIn(30));
    assertThat(colorAt(view, throughLane)).isEqualTo(SignalHead.colorOf(Light.RED));
    assertThat(colorAt(view, new Vec(0, -13.15))).isEqualTo(SignalHead.colorOf(Light.GREEN));
    assertThat(colorAt(view, Vec.ZERO)).isEqualTo(Pavement.ASPHALT);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStandingCarHasTheColorOfItsSpeedOnItsRoof(boolean tilted) {
    Traffic traffic = started("scene=approach demand=1500");
    traffic.runTo(traffic.clock().stepsIn(58));
    Car first = traffic.cars().get(0);
    View view = Views.of(traffic);
    if (tilted) {
      view.show("birds-eye");
    }
    assertThat(colorAt(view, new Pose(first.position(), first.heading()).at(-0.4, 0, 1.5)))
        .isEqualTo(TrafficLayer.colorOfSpeed(0));
  }

  @Test
  void betweenTwoStepsACarIsDrawnBetweenItsPlaces() {
    Traffic traffic = started("scene=approach demand=1500");
    traffic.runTo(80);
    Car car = traffic.cars().get(0);
    Vec before = car.position();
    Poses poses = new Poses();
    poses.remember(traffic);
    traffic.runTo(81);
    double driven = car.position().x() - before.x();
    assertThat(driven).isGreaterThan(3);
    assertThat(poses.of(car, 0.25).position().x()).isEqualTo(before.x() + driven / 4);
    assertThat(poses.of(car, 1).position()).isEqualTo(car.position());
  }

  @Test
  void framesFallEvenlyWithinAndAcrossSteps() {
    assertThat(Video.framesIn(1, 0.375)).containsExactly(0.375, 0.75);
    assertThat(Video.framesIn(2, 0.375)).containsExactly(0.125, 0.5, 0.875);
    assertThat(Video.framesIn(5, 3)).isEmpty();
    assertThat(Video.framesIn(6, 3)).containsExactly(1);
  }

  @Test
  void linesAreDashedBesideALaneOfTheSameWayAndSolidBesideAnOncomingOne() {
    Centerline curb = lane(new Vec(0, 0), new Vec(20, 0));
    Centerline inner = lane(new Vec(0, 3), new Vec(20, 3));
    Markings markings = new Markings(3, List.of(curb, inner, lane(new Vec(20, 6), new Vec(0, 6))));
    assertThat(markings.linesAlong(curb))
        .hasSize(4)
        .allMatch(dash -> dash.color().equals(Markings.WHITE));
    assertThat(markings.linesAlong(inner))
        .hasSize(8)
        .allMatch(piece -> piece.color().equals(Markings.CENTER));
  }

  @Test
  void aTrackIsCutWhereItClimbsOntoABridge() {
    List<Layout.Span> spans =
        List.of(new Layout.Span(0, 0, 0), new Layout.Span(4, 1, 0), new Layout.Span(10, 2, 1));
    List<Centerline> stretches =
        Centerline.byLevel(new Layout.Track(List.of(Vec.ZERO, new Vec(30, 0)), List.of(), spans));
    assertThat(stretches).extracting(Centerline::level).containsExactly(0, 1);
    assertThat(stretches).extracting(Centerline::length).containsExactly(10.0, 20.0);
  }

  @Test
  void aBridgeHidesTheCarsBelowItAndShowsItsOwn(@TempDir Path folder) throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("bridge.csv"),
            "layer;wkt\n0;LINESTRING(0 60,120 60)\n1;LINESTRING(60 0,60 120)");
    Traffic traffic = started("scene=map crs=local window=120 demand=2000 map=" + map);
    View view = Views.of(traffic);
    view.camera().zoom(3);
    for (int level = 0; level <= 1; level++) {
      Car car = nextAtTheMiddle(traffic, level);
      Color roof = colorAt(view, new Pose(car.position(), car.heading()).at(-0.4, 0));
      assertThat(roof.equals(TrafficLayer.colorOfSpeed(car.speed() / traffic.maxSpeed())))
          .isEqualTo(level == 1);
    }
  }

  private static Car nextAtTheMiddle(Traffic traffic, int level) {
    Vec middle = traffic.space().size().times(0.5);
    while (traffic.step() < 4000) {
      traffic.runTo(traffic.step() + 1);
      for (Car car : traffic.cars()) {
        if (car.level() == level && car.position().minus(middle).length() < 2.5) {
          return car;
        }
      }
    }
    throw new AssertionError("No car passed the middle on level " + level + ".");
  }

  private static Centerline lane(Vec from, Vec to) {
    return Centerline.of(new Layout.Track(List.of(from, to), List.of(), List.of()));
  }
}
