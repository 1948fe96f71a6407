package throng.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import throng.charts.SweepChart.Kind;
import throng.charts.SweepChart.Setting;
import throng.engine.Model;
import throng.engine.Models;
import throng.views.Colors;

class SweepChartTest {
  private final Model model = Models.create("vicsek", 0);

  private Setting setting(String name, int points, IntUnaryOperator value) {
    return new Setting(
        model.parameter(name),
        IntStream.range(0, points).mapToObj(i -> "" + (1 + value.applyAsInt(i))).toList());
  }

  /** This also shows that a panel knows where it has drawn each point. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void threeValuesGetThreeCurvesWhicheverParameterComesFirst(boolean fewFirst) {
    Setting few = setting("radius", 24, i -> i / 8);
    Setting many = setting("count", 24, i -> i % 8);
    SweepChart.Means means =
        new SweepChart.Means(
            model.quantity("polarization"),
            IntStream.range(0, 24).mapToObj(i -> i / 24.0).toList(),
            IntStream.range(0, 24).mapToObj(i -> Double.NaN).toList());
    SweepChart.Panel panel =
        SweepChart.panels(
                Kind.GRID, fewFirst ? List.of(few, many) : List.of(many, few), List.of(means))
            .get(0);
    for (int point = 0; point < 24; point++) {
      Point2D place = panel.places().get(point);
      int x = (int) (place.getX() * panel.picture().getWidth());
      int y = (int) (place.getY() * panel.picture().getHeight());
      assertThat(panel.picture().getRGB(x, y)).isEqualTo(Colors.kind(point / 8).getRGB());
    }
  }

  @Test
  void manyValuesOfBothStayAHeatMap() {
    List<Setting> grid =
        List.of(setting("radius", 36, i -> i / 6), setting("count", 36, i -> i % 6));
    assertThat(SweepChart.hasErrorBars(Kind.GRID, grid)).isFalse();
  }
}
