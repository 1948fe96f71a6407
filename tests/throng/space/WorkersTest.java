package throng.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import throng.Trials;
import throng.engine.Measure;
import throng.engine.Model;

class WorkersTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 9})
  void everyRowIsDoneOnceAndNoWorkerTwiceAtATime(int threads) {
    for (int rows = 0; rows < 3000; rows += 7) {
      int[] visits = new int[rows];
      AtomicIntegerArray busy = new AtomicIntegerArray(threads);
      Workers.of(threads)
          .run(
              rows,
              (worker, from, to) -> {
                assertThat(busy.getAndSet(worker, 1)).isZero();
                IntStream.range(from, to).forEach(row -> visits[row]++);
                busy.set(worker, 0);
              });
      assertThat(Arrays.stream(visits).filter(count -> count == 1).count()).isEqualTo(rows);
    }
  }

  @Test
  void anInterruptNeitherStopsAJobNorIsLost() {
    int[] visits = new int[5000];
    Thread.currentThread().interrupt();
    Workers.of(3).run(visits.length, (worker, from, to) -> Arrays.fill(visits, from, to, 1));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(visits).containsOnly(1);
  }

  @Test
  void aFailureOnAnyThreadReachesTheCaller() {
    for (int row = 0; row < 100; row++) {
      int failing = row;
      assertThatThrownBy(
              () ->
                  Workers.of(3)
                      .run(
                          100,
                          (worker, from, to) -> {
                            if (from <= failing && failing < to) {
                              throw new ArithmeticException("row " + failing);
                            }
                          }))
          .hasMessage("row " + failing);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vicsek count=9000 box-size=60 speed=0.5",
        "vicsek count=9000 box-size=16 dimensions=3 speed=0.5",
        "boids count=5000 start-size=12",
        "streets count=6000"
      })
  void threadsChangeNoBitOfALargeRunOrItsMeasures(String what) {
    List<List<Object>> outcomes = new ArrayList<>();
    for (int threads : new int[] {1, 2, 7}) {
      Model model = Trials.started(what, 5);
      model.setThreads(threads);
      model.runTo(10);
      outcomes.add(
          List.of(model.stateHash(), model.measures().stream().map(Measure::now).toList()));
    }
    assertThat(outcomes).containsOnly(outcomes.get(0));
  }
}
