package throng.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import throng.engine.AtomicFiles;
import throng.engine.BadInputException;
import throng.engine.Model;
import throng.engine.Spelling;
import throng.gis.MapSource;
import throng.gis.MapSurvey;
import throng.gis.StreetMaps;
import throng.gis.StreetNetwork;
import throng.gis.StreetPlan;
import throng.views.StreetViews;

/**
 * What {@code throng map} found in a street file.
 *
 * @param folder holds {@code map.json} and {@code map.png}
 */
public record MapReport(Path folder, MapSurvey survey) {
  private static final List<String> PARAMETERS = List.of("crs", "layer", "center", "window");
  private static final String NUMBERS = "map.json";
  private static final String PICTURE = "map.png";

  /**
   * Surveys the whole file, and draws the window if one is given, else everything.
   *
   * @param parameters those of the model {@code streets} that concern the map
   * @param out null for a new folder under {@code results/}
   */
  public static MapReport write(String map, Map<String, String> parameters, @Nullable Path out)
      throws IOException {
    for (String name : parameters.keySet()) {
      if (!PARAMETERS.contains(Spelling.normalize(name))) {
        throw new BadInputException(
            "A map has no parameter '"
                + name
                + "'; "
                + Spelling.remedy(name, PARAMETERS, "give " + Spelling.alternatives(PARAMETERS)));
      }
    }
    Model streets =
        Scenario.of("streets")
            .with(Map.of("map", map), Path.of(""))
            .with(parameters, Path.of(""))
            .configure();
    MapSource source =
        new MapSource(
            streets.parameter("map").text(),
            streets.parameter("crs").text(),
            streets.parameter("layer").text());
    MapSurvey survey = StreetMaps.survey(source);
    String window = streets.parameter("window").text();
    boolean whole =
        window.equals("all")
            || !(streets.parameter("center").isChosen() || streets.parameter("window").isChosen());
    StreetPlan plan =
        StreetMaps.plan(
            source,
            streets.parameter("center").text(),
            whole ? Double.POSITIVE_INFINITY : Double.parseDouble(window));
    try (OutputFolder folder = OutputFolder.fresh(out, "map", List.of(NUMBERS, PICTURE))) {
      MapReport report = new MapReport(folder.path(), survey);
      AtomicFiles.writeText(folder.resolve(NUMBERS), text -> text.write(report.toJson()));
      String caption = Path.of(map).getFileName() + ", around " + plan.center();
      Pictures.write(StreetViews.map(new StreetNetwork(plan), caption), folder.resolve(PICTURE));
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
