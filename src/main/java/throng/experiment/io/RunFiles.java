package throng.experiment.io;

import java.util.List;
import java.util.stream.Stream;
import throng.experiment.TrajectoryFormat;

/** The names of the files that any run's folder may hold, whatever its model. */
public final class RunFiles {
  public static final String DEFINITION = "run.toml";
  public static final String MEASURES = "measures.csv";
  public static final String SUMMARY = "summary.json";
  public static final String CHECKPOINT = "final.checkpoint";
  public static final String VIEW = "view.png";
  public static final String CHART = "measures.png";
  public static final String REPORT = "report.html";

  /** What a run that has not ended keeps of its video. */
  public static final String VIDEO_DRAFT = "video.json";

  public static final String VIDEO_FRAMES = "video.frames";

  /** Those that describe the step at which a run stopped. */
  public static final List<String> RESULTS = List.of(SUMMARY, VIEW, CHART, REPORT);

  public static final List<String> ALL =
      Stream.of(
              List.of(DEFINITION, MEASURES, CHECKPOINT, VIDEO_DRAFT, VIDEO_FRAMES),
              RESULTS,
              TrajectoryFormat.all().stream().map(TrajectoryFormat::fileName).toList())
          .flatMap(List::stream)
          .toList();

  private RunFiles() {}
}
