package throng.views;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import throng.engine.Model;
import throng.engine.Numbers;
import throng.gis.Occupancy;
import throng.gis.OnStreets;

/**
 * The occupancy files of every model on a street map.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class StreetOutputs implements OutputProvider {
  private static final int BUSIEST = 10;

  public StreetOutputs() {}

  @Override
  public List<Output> outputsOf(Model model) {
    return OnStreets.of(model).map(streets -> outputsOf(model, streets)).orElse(List.of());
  }

  private static List<Output> outputsOf(Model model, OnStreets streets) {
    return List.of(
        Output.text("occupancy.csv", out -> streets.occupancy().writeCsv(out)),
        Output.text("occupancy.geojson", out -> streets.occupancy().writeGeoJson(out)),
        Output.picture(
            "occupancy.png",
            "Street occupancy",
            () -> StreetViews.occupancy(model, streets).picture()),
        Output.table(
            "Busiest streets",
            List.of("street", "occupancy (mean = 1)", "length (m)"),
            () -> streets.occupancy().busiest(BUSIEST).stream().map(StreetOutputs::row).toList(),
            streets.network().plan().credit()));
  }

  private static List<String> row(Occupancy.Street street) {
    return List.of(
        street.name(),
        Numbers.rounded(street.occupancy()),
        Long.toString(Math.round(street.length())));
  }
}
