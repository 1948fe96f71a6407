package throng.experiment;

import java.util.List;

/** The names of the files in a run's folder. */
final class RunFiles {
  static final String DEFINITION = "run.toml";
  static final String MEASURES = "measures.csv";
  static final String SUMMARY = "summary.json";
  static final String CHECKPOINT = "final.checkpoint";
  static final String VIEW = "view.png";
  static final String CHART = "measures.png";
  static final String REPORT = "report.html";
  static final String OCCUPANCY_TABLE = "occupancy.csv";
  static final String OCCUPANCY_LINES = "occupancy.geojson";
  static final String OCCUPANCY_MAP = "occupancy.png";

  static final List<String> PICTURES = List.of(VIEW, CHART, OCCUPANCY_MAP);
  static final List<String> ALL =
      List.of(
          DEFINITION,
          MEASURES,
          SUMMARY,
          CHECKPOINT,
          VIEW,
          CHART,
          REPORT,
          OCCUPANCY_TABLE,
          OCCUPANCY_LINES,
          OCCUPANCY_MAP);

  private RunFiles() {}
}
