package throng.charts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import throng.engine.Model;
import throng.gis.OnStreets;

/**
 * Gives every model on a street map the chart of its busiest streets.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class StreetCharts implements ChartProvider {
  public StreetCharts() {}

  @Override
  public List<LiveChart> chartsOf(Model model) {
    return OnStreets.of(model).<LiveChart>map(BusiestStreetsChart::new).stream().toList();
  }
}
