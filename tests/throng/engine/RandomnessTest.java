package throng.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import throng.Trials;
import throng.space.Vec;

class RandomnessTest {
  private static final int DRAWS = 200_000;

  /** Within five standard errors, for a quantity whose standard deviation is {@code spread}. */
  private static void assertMean(DoubleSupplier draw, double mean, double spread) {
    assertThat(DoubleStream.generate(draw).limit(DRAWS).average().orElseThrow())
        .isCloseTo(mean, within(5 * spread / Math.sqrt(DRAWS)));
  }

  @Test
  void theDistributionsHaveTheirMoments() {
    Randomness random = new Randomness(1);
    assertMean(random::uniform, 0.5, 0.29);
    assertMean(() -> random.below(4), 1.5, 1.12);
    assertMean(random::exponential, 1, 1);
    assertMean(random::normal, 0, 1);
    assertMean(() -> Math.pow(random.normal(), 2), 1, 1.42);
    assertMean(() -> Math.pow(random.direction(3).x(), 2), 1.0 / 3, 0.3);
    assertMean(() -> Math.pow(random.direction(2).x(), 2), 0.5, 0.36);
    assertMean(() -> random.onCap(Vec.Y, 0.2).y(), 0.6, 0.24);
  }

  @Test
  void streamsOfNearbyKeysShareNoNumber() {
    Set<Long> seen = new HashSet<>();
    Randomness random = new Randomness(0);
    for (int key = 0; key < 16 * 16 * 4 * 64; key++) {
      random.restart(
          Randomness.key(Randomness.key(key % 16, key / 16 % 16, key / 256 % 4), key / 1024));
      for (int draw = 0; draw < 4; draw++) {
        assertThat(seen.add(random.bits())).isTrue();
      }
    }
  }

  @Test
  void allBitsOfTheSeedCount() {
    Model low = Trials.started("vicsek", 5);
    Model high = Trials.started("vicsek", 5 + (1L << 40));
    assertThat(high.seed()).isEqualTo(5 + (1L << 40));
    assertThat(high.stateHash()).isNotEqualTo(low.stateHash());
    assertThat(high.random.nextLong()).isNotEqualTo(low.random.nextLong());
  }
}
