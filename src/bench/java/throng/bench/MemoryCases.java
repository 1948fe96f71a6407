package throng.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import throng.cli.Main;
import throng.engine.Model;

/** What agents take of the heap, and what stepping them allocates. */
final class MemoryCases {
  private MemoryCases() {}

  static void all() throws IOException, InterruptedException {
    long before = liveBytes();
    Model model = Stepping.started(VicsekCases.ofSize(1_000_000, 707));
    model.runTo(10);
    double held = (liveBytes() - before) / 1e6;
    Benchmarks.print(
        "vicsek, 1,000,000 agents: %.0f bytes an agent; %.3f bytes allocated per agent-step",
        held, allocatedPerAgentStep(model, 5));
    runAndResume("256m", VicsekCases.ofSize(1_000_000, 707));
    runAndResume("2g", VicsekCases.ofSize(10_000_000, 2236));
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  /** Over the next steps of a model that has one thread. */
  static double allocatedPerAgentStep(Model model, int steps) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    model.runTo(model.step() + steps);
    return (double) (threads.getCurrentThreadAllocatedBytes() - before)
        / steps
        / model.populations().get(0).count();
  }

  /** The real commands, with their checkpoint and pictures. */
  private static void runAndResume(String heap, String subject)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("throng-bench");
    try {
      Programs.output(
          folder,
          Programs.java("-Xmx" + heap, Main.class, "run " + subject + " --steps 2 --out run"));
      Programs.output(folder, Programs.java("-Xmx" + heap, Main.class, "resume run --steps 4"));
      Benchmarks.print("%s runs and resumes in -Xmx%s", subject, heap);
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }
}
