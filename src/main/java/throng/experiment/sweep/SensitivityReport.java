package throng.experiment.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static throng.experiment.SensitivityDigest.FIRST_ORDER;
import static throng.experiment.SensitivityDigest.MU_STAR;
import static throng.experiment.SensitivityDigest.MU_STAR_BY_CHANCE;
import static throng.experiment.SensitivityDigest.SIGMA;
import static throng.experiment.SensitivityDigest.TOTAL;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import throng.charts.SensitivityChart;
import throng.charts.SensitivityChart.Bar;
import throng.engine.AtomicFiles;
import throng.engine.Model;
import throng.experiment.Sensitivity;
import throng.experiment.SensitivityDigest;
import throng.experiment.SensitivityIndices;
import throng.experiment.SensitivityIndices.Index;
import throng.experiment.SweepOutcome;
import throng.experiment.io.CsvTable;
import throng.experiment.io.HtmlPage;
import throng.experiment.io.PngFiles;

/** Writes {@code sensitivity.csv}, its chart, and their part of {@code report.html}. */
final class SensitivityReport {
  private static final String CHART = "sensitivity.png";
  private static final int MAX_PANELS = 8;

  private final SweepOutcome outcome;
  private final Model declared;
  private final SensitivityDigest digest;
  private final boolean sobol;

  SensitivityReport(SweepOutcome outcome, Model declared) {
    this.outcome = outcome;
    this.declared = declared;
    digest = new SensitivityDigest(outcome);
    sobol = outcome.sweep().sensitivity() == Sensitivity.SOBOL;
  }

  void write(SweepFolder folder, HtmlPage page, boolean pictures) throws IOException {
    writeTable(folder);
    page.element("h2", "Sensitivity").element("p", String.join(" ", digest.legend()));
    List<SensitivityIndices> results = digest.results();
    List<SensitivityChart.Panel> panels =
        results.stream()
            .filter(SensitivityDigest::hasIndices)
            .limit(MAX_PANELS)
            .map(this::panel)
            .toList();
    Path chart = folder.resolve(CHART);
    if (pictures && !panels.isEmpty()) {
      String title =
          declared.about().title()
              + (sobol ? ": Sobol indices" : ": Morris's effects")
              + " with 95% intervals";
      PngFiles.write(SensitivityChart.picture(title, panels, sobol), chart);
      page.picture(chart, "The indices of each parameter");
    }
    for (SensitivityIndices result : results) {
      page.element("h3", result.result());
      if (SensitivityDigest.hasIndices(result)) {
        List<List<String>> table = digest.table(result);
        page.element("p", SensitivityDigest.chance(result))
            .wideTable(table.get(0), table.subList(1, table.size()));
      }
      result.notes().forEach(note -> page.element("p", note));
    }
  }

  private void writeTable(SweepFolder folder) throws IOException {
    StringWriter table = new StringWriter();
    printTable(new CsvTable(table));
    byte[] bytes = table.toString().getBytes(UTF_8);
    Path file = folder.resolve(SensitivityDigest.FILE);
    if (!Files.exists(file) || !Arrays.equals(bytes, Files.readAllBytes(file))) {
      // With --no-pictures, the chart of the earlier indices would stay.
      Files.deleteIfExists(folder.resolve(CHART));
      AtomicFiles.writeText(file, out -> out.write(table.toString()));
    }
  }

  private void printTable(CsvTable table) throws IOException {
    for (SensitivityIndices result : outcome.sensitivity()) {
      for (Map.Entry<String, Map<String, Index>> parameter : result.parameters().entrySet()) {
        Map<String, Object> cells = new LinkedHashMap<>();
        cells.put("result", result.result());
        cells.put("parameter", parameter.getKey());
        parameter.getValue().forEach((name, index) -> put(cells, name, index));
        put(cells, "chance", result.chance());
        cells.put("variance", result.variance());
        cells.put("samples", result.samples());
        cells.put("left-out", result.leftOut());
        cells.put("notes", String.join(" ", result.notes()));
        table.add(cells);
      }
    }
  }

  private static void put(Map<String, Object> cells, String name, Index index) {
    cells.put(name, index.value());
    cells.put(name + "-low", index.low());
    cells.put(name + "-high", index.high());
  }

  private SensitivityChart.Panel panel(SensitivityIndices result) {
    List<String> names =
        sobol ? List.of(FIRST_ORDER, TOTAL) : List.of(MU_STAR, SIGMA, MU_STAR_BY_CHANCE);
    List<Bar> bars = new ArrayList<>();
    List<String> rows = new ArrayList<>(digest.ranked(result));
    for (int row = 0; row < rows.size(); row++) {
      for (String name : names) {
        bars.add(bar(row, name, result.index(rows.get(row), name)));
      }
    }
    if (sobol) {
      bars.add(bar(rows.size(), "chance", result.chance()));
      rows.add("(chance)");
    }
    String caution =
        result.leftOut() == 0
            ? ""
            : ", from " + result.samples() + " of " + outcome.sweep().sample() + " samples";
    String chance =
        sobol
            ? ""
            : " (chance: "
                + SensitivityDigest.percent(result.chance().value())
                + " of the variance)";
    // A later build may lack a result that the folder has a column for.
    String unit =
        declared.quantities().stream()
            .filter(quantity -> quantity.name().equals(result.result()))
            .filter(quantity -> !quantity.unit().isEmpty())
            .map(quantity -> " (" + quantity.unit() + ")")
            .findFirst()
            .orElse("");
    return new SensitivityChart.Panel(
        result.result() + chance + caution,
        sobol ? "share of the variance" : "effect" + unit,
        rows,
        bars);
  }

  private static Bar bar(int row, String series, Index index) {
    return new Bar(row, series, index.value(), index.low(), index.high());
  }
}
