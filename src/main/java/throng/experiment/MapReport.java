package throng.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import throng.engine.AtomicFiles;
import throng.engine.BadInputException;
import throng.engine.Names;
import throng.engine.Numbers;
import throng.gis.MapOverview;
import throng.gis.MapSurvey;
import throng.gis.StreetMaps;
import throng.gis.StreetModel;
import throng.gis.StreetNetwork;
import throng.gis.StreetPlan;
import throng.views.StreetViews;

/**
 * What {@code throng map} found in a street file.
 *
 * @param folder holds {@code map.json}, {@code map.png} and {@code window.png}
 * @param warnings sentences about what was skipped or guessed
 */
public record MapReport(Path folder, MapSurvey survey, List<String> warnings) {
  private static final List<String> PARAMETERS =
      List.of(
          "crs",
          "layer",
          "center",
          "window",
          "geocoder",
          "geocoder-url",
          "name-field",
          "width-field",
          "width-unit",
          "direction-field",
          "lanes-field",
          "level-field");
  private static final String NUMBERS = "map.json";
  private static final String PICTURE = "map.png";
  private static final String CLOSE_UP = "window.png";

  /**
   * Surveys the whole file, and draws it with the window that a run would use.
   *
   * @param parameters those of the model {@code streets} that concern the map
   * @param out null for a new folder under {@code results/}
   */
  public static MapReport write(String map, Map<String, String> parameters, @Nullable Path out)
      throws IOException {
    for (String name : parameters.keySet()) {
      if (!PARAMETERS.contains(Names.normalize(name))) {
        throw new BadInputException(
            "A map has no parameter '"
                + name
                + "'; "
                + Names.remedy(name, PARAMETERS, "give " + Names.alternatives(PARAMETERS)));
      }
    }
    StreetModel streets =
        (StreetModel)
            Scenario.of("streets")
                .with(Map.of("map", map), Path.of(""))
                .with(parameters, Path.of(""))
                .configure();
    boolean asked =
        streets.parameter("center").isChosen() || streets.parameter("window").isChosen();
    MapOverview overview = StreetMaps.overview(streets.mapSource(), streets.site(), asked);
    try (OutputFolder folder =
        OutputFolder.fresh(out, "map", List.of(NUMBERS, PICTURE, CLOSE_UP))) {
      MapReport report = new MapReport(folder.path(), overview.survey(), overview.warnings());
      AtomicFiles.writeText(folder.resolve(NUMBERS), text -> text.write(report.toJson()));
      String caption = String.valueOf(Path.of(map).getFileName());
      StreetPlan window = overview.window();
      if (window != null) {
        caption += ", " + Numbers.exact(window.size()) + " m around " + window.center();
        Pictures.write(
            StreetViews.map(new StreetNetwork(window), caption), folder.resolve(CLOSE_UP));
      }
      Pictures.write(StreetViews.overview(overview, caption), folder.resolve(PICTURE));
      return report;
    }
  }

  /** The survey under the keys of {@code map.json}. */
  public Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("crs", survey.crs());
    facts.put("features", survey.features());
    facts.put("length-m", Math.rint(10 * survey.lengthMeters()) / 10);
    facts.put(
        "bounds",
        List.of(survey.west(), survey.south(), survey.east(), survey.north()).stream()
            .map(edge -> Math.rint(1e7 * edge) / 1e7)
            .toList());
    facts.put("links", survey.links());
    facts.put("junctions", survey.junctions());
    facts.put("components", survey.components());
    facts.put("skipped", survey.skipped());
    return facts;
  }

  public String toJson() {
    return Json.of(facts());
  }
}
