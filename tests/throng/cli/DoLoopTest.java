package throng.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static throng.cli.Outcome.throng;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sim.engine.SimState;
import throng.Examples;
import throng.Trials;
import throng.engine.Checkpoints;
import throng.engine.Model;
import throng.models.vicsek.Vicsek;

class DoLoopTest {
  @TempDir Path temp;

  /** MASON's own main loop, which ends its process. */
  public static void main(String[] args) {
    SimState.doLoop(Vicsek.class, args);
  }

  private void doLoop(Object... arguments) throws Exception {
    assertThat(
            Examples.java(temp, getClass().getName(), Outcome.arguments(arguments))
                .inheritIO()
                .start()
                .waitFor())
        .isZero();
  }

  @Test
  void checkpointsPassFromDoLoopToResumeAndBack() throws Exception {
    doLoop("-seed 8 -for 10 -docheckpoint 10 -quiet");
    throng(
            "resume",
            temp.resolve("10.0.Vicsek.checkpoint"),
            "--steps 20 --no-pictures --json --out",
            temp.resolve("a"))
        .json();
    doLoop("-checkpoint", temp.resolve("a/final.checkpoint"), "-for 30 -docheckpoint 30 -quiet");

    Model unbroken = Trials.started("vicsek", 8);
    unbroken.runTo(30);
    assertThat(Checkpoints.read(temp.resolve("30.0.Vicsek.checkpoint")).stateHash())
        .isEqualTo(unbroken.stateHash());
  }
}
