package throng.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import sim.field.grid.IntGrid2D;
import sim.util.IntBag;
import sim.util.Properties;
import throng.Trials;
import throng.space.Vec;

class ReadablePropertiesTest {
  private record Memory(double[] seen, Vec place, Status mood) {}

  /** An object of a plain MASON model. */
  public static final class Bean {
    private double size = 1.0 / 3;

    public int[] getVisits() {
      return new int[] {1, 2};
    }

    public double getSize() {
      return size;
    }

    public void setSize(double size) {
      this.size = size;
    }
  }

  private static List<String> rows(Properties shown) {
    return IntStream.range(0, shown.numProperties())
        .mapToObj(row -> shown.getName(row) + " = " + shown.betterToString(shown.getValue(row)))
        .toList();
  }

  @Test
  void valuesAreShortAndReadable() {
    Agent<?> agent = Trials.started("vicsek count=1", 1).populations().get(0).agents().get(0);
    assertThat(ValueText.of(new Memory(new double[] {1.0 / 3}, new Vec(1, 2), Status.RUNNING)))
        .isEqualTo("(seen: [0.3333], place: (1, 2), mood: running)");
    assertThat(ValueText.of(new int[1000])).isEqualTo("[0, 0, 0, ... 1000 in all]");
    assertThat(ValueText.of(Map.of("friends", List.of(agent))))
        .isEqualTo("{friends: [Particle 0]}");
    assertThat(ValueText.of(new IntBag(new int[] {4, 5}))).isEqualTo("[4, 5]");
    assertThat(ValueText.of(new IntGrid2D(2, 2))).isEqualTo("IntGrid2D");
    assertThat(ValueText.of(null)).isEqualTo("none");
    assertThat(ValueText.of(123456789012.0)).isEqualTo("123456789012");
    assertThat(ValueText.of("<html>x")).isEqualTo(" <html>x");
    List<Object> endless = new ArrayList<>();
    endless.add(new Object[] {endless});
    assertThat(ValueText.of(endless)).isEqualTo("[[[[...]]]]");
  }

  @Test
  void anyObjectIsReadableAndStaysEditable() {
    Bean bean = new Bean();
    Properties shown = ListedProperties.readable(bean);
    assertThat(rows(shown)).containsExactlyInAnyOrder("Size = 0.3333333", "Visits = [1, 2]");
    shown.setValue(rows(shown).indexOf("Size = 0.3333333"), "2.5");
    assertThat(bean.getSize()).isEqualTo(2.5);
  }

  @Test
  @Tag("slow")
  void noAgentHasAnAddressOrTwoRowsOfOneName() {
    for (String name : Models.names()) {
      Model model = Trials.started(name.equals("traffic") ? "traffic pedestrians=9000" : name, 1);
      model.runTo(name.equals("traffic") ? 100 : 1);
      for (Population<?> population : model.populations()) {
        List<String> rows = rows(ListedProperties.readable(population.agents().get(0)));
        assertThat(rows).as(name).noneMatch(row -> row.contains("@"));
        assertThat(rows).extracting(row -> row.split(" ", 2)[0]).doesNotHaveDuplicates();
      }
    }
  }
}
