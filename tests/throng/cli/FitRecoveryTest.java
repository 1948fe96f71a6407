package throng.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static throng.cli.FitCommandTest.best;
import static throng.cli.FitCommandTest.interval;
import static throng.cli.FitCommandTest.target;
import static throng.cli.FitCommandTest.texts;
import static throng.cli.Outcome.throng;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import throng.TestData;
import throng.experiment.FitCase;
import throng.experiment.Fits;
import throng.experiment.Target;

/** Fits of the real models: to their own output, and to measured people and fish. */
@Tag("slow")
class FitRecoveryTest {
  private static final String QUIET = "--no-pictures --json --out";

  @TempDir Path scratch;

  private JsonObject recover(String model, String truth, String search, int seed) {
    Path seen = scratch.resolve("seen-" + seed);
    throng("run", model, truth, "--seed " + (1000 + seed), QUIET, seen).json();
    return throng(
            "fit",
            model,
            search,
            "--to",
            seen,
            "--seed " + seed,
            QUIET,
            scratch.resolve("fit-" + seed))
        .json();
  }

  /** Each hidden value is found to a tenth of its range. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "vicsek count=100 --steps 600 --burn-in 100 --measure nearest-distance | noise=0.55 | 0:1"
            + " | box-size=4 | 2:12 | polarization nearest-distance",
        "couzin count=20 dimensions=2 orientation-width=8 field-of-view=360 turn-rate=400 --steps"
            + " 500 --burn-in 200 --measure nearest-distance | noise=0.9 | 0:1.5 |"
            + " repulsion-radius=1.6 | 0.5:3 | polarization nearest-distance",
        "collision-free count=60 door-width=1.2 time-step=0.05 | time-gap=0.6 | 0.3:1.5"
            + " | desired-speed=0.9 | 0.5:2 | flow mean-speed t90"
      })
  void twoHiddenValuesAreRecovered(
      String model,
      String first,
      String firstRange,
      String second,
      String secondRange,
      String targets) {
    List<String[]> hidden =
        List.of(
            (first + ":" + firstRange).split("[=:]"), (second + ":" + secondRange).split("[=:]"));
    StringBuilder search =
        new StringBuilder(targets.replaceAll("(\\S+)", "--target $1") + " --budget 200");
    hidden.forEach(one -> search.append(" --vary " + one[0] + "=" + one[2] + ":" + one[3]));
    JsonObject fit = recover(model, first + " " + second, search.toString(), 1);
    System.out.println(first + " " + second + ": " + fit.get("best") + " " + fit.get("interval"));
    assertThat(fit.get("reached").getAsBoolean()).isTrue();
    assertThat(texts(fit, "undetermined")).isEmpty();
    for (String[] one : hidden) {
      double range = Double.parseDouble(one[3]) - Double.parseDouble(one[2]);
      assertThat(best(fit, one[0])).isCloseTo(Double.parseDouble(one[1]), within(range / 10));
    }
  }

  @Test
  void theIntervalHoldsTheTruthInAtLeast15Of20Repeats() {
    int held = 0;
    for (int seed = 1; seed <= 20; seed++) {
      List<Double> interval =
          interval(
              recover(
                  "vicsek count=30 box-size=3 --steps 150 --burn-in 50",
                  "noise=0.5",
                  "--vary noise=0:1 --target polarization --budget 100",
                  seed),
              "noise");
      assertThat(interval.get(1) - interval.get(0)).isLessThan(0.2);
      held += interval.get(0) <= 0.5 && 0.5 <= interval.get(1) ? 1 : 0;
    }
    System.out.println("The interval held the truth " + held + " times.");
    assertThat(held).isGreaterThanOrEqualTo(15);
  }

  @Test
  void oneHermesDoorPredictsTheOtherFour() {
    JsonObject fit =
        throng(
                "fit collision-free/hermes-doors --budget 45 --seed 1",
                QUIET,
                scratch.resolve("out"))
            .json();
    assertThat(fit.get("reached").getAsBoolean()).isTrue();
    List<Double> measured = List.of(6.07, 7.17, 8.96, 10.87, 13.82);
    for (int door = 0; door < measured.size(); door++) {
      assertThat(target(fit, door).get("hold-out").getAsBoolean()).isEqualTo(door != 2);
      assertThat(target(fit, door).get("n").getAsInt()).isEqualTo(5);
      assertThat(target(fit, door).get("model").getAsDouble())
          .isCloseTo(measured.get(door), withinPercentage(20));
    }
  }

  @Test
  void theFishAreMatched() {
    JsonObject fit =
        throng("fit couzin/eight-fish --budget 600 --seed 1", QUIET, scratch.resolve("out")).json();
    assertThat(fit.get("reached").getAsBoolean()).isTrue();
    assertThat(target(fit, 2).get("model").getAsDouble()).isCloseTo(1.344, withinPercentage(10));
  }

  @Test
  void theTargetsOfTheFishAreWhatTheirTracksGive() {
    JsonObject seen =
        throng(
                "analyze",
                TestData.outside("animals/fish-8.csv.gz"),
                "--unit 0.017331 cluster-distance=2",
                QUIET,
                scratch.resolve("seen"))
            .json()
            .getAsJsonObject("results");
    List<FitCase> cases = Fits.find("couzin/eight-fish").cases();
    List<Target> targets = cases.stream().flatMap(one -> one.targets().stream()).toList();
    assertThat(targets)
        .hasSize(5)
        .allSatisfy(
            one ->
                assertThat(one.value())
                    .isCloseTo(seen.get(one.result()).getAsDouble(), withinPercentage(0.05)));
  }

  @Test
  void aKilledFitResumesToTheSameBytes() throws Exception {
    String command =
        "fit vicsek count=100 --steps 200 --vary noise=0:1 --vary speed=0:1 --target"
            + " polarization=0.5 --budget 120 --seed 3 --json";
    Path killed = scratch.resolve("killed");
    try (Processes processes = new Processes(scratch)) {
      for (String round : List.of("round-2", "round-5")) {
        Process process = processes.start(command, "--threads 2 --out", killed);
        SweepFiles batch = new SweepFiles(killed.resolve("parts/" + round + "/case-1"));
        SweepFiles.await(process, () -> batch.storedJobs() >= 2);
        process.destroyForcibly().waitFor();
        assertThat(killed.resolve("summary.json")).doesNotExist();
      }
    }
    throng(command, "--threads 3 --out", killed).json();
    Path unbroken = scratch.resolve("unbroken");
    throng(command, "--threads 1 --out", unbroken).json();
    FitCommandTest.assertSameFiles(killed, unbroken);
    assertThat(Files.mismatch(killed.resolve("accepted.png"), unbroken.resolve("accepted.png")))
        .isEqualTo(-1);
  }
}
