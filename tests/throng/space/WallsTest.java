package throng.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallsTest {
  private static final Walls WALLS =
      new Walls(
          Space.corridor(10, 10),
          Walls.chain(List.of(new Vec(0, 2), new Vec(4, 2), new Vec(4, 4))),
          List.of(new Walls.Column(new Vec(7, 7), 1)));

  @ParameterizedTest
  @CsvSource({
    "crosses,               1, 1,   0,  2, true",
    "ends on it,            1, 1,   0,  1, true",
    "stops short,           1, 1,   0, 0.9, false",
    "meets the vertex,      5, 1,  -2,  2, true",
    "passes the free end,   3, 4.1, 2,  0, false",
    "runs into the end,     4, 5,   0, -1, true",
    "stays in line with it, 4, 6,   0, -1, false",
    "crosses past the seam, 9.5, 1, 2,  2, true",
    "ends in the column,    5, 7, 1.5,  0, true",
    "passes the column,     5, 8.1, 2,  0, false"
  })
  void aMove(String what, double x, double y, double dx, double dy, boolean blocked) {
    assertThat(WALLS.block(new Vec(x, y), new Vec(dx, dy))).as(what).isEqualTo(blocked);
  }
}
