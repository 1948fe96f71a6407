package throng.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import throng.engine.Model;
import throng.engine.Names;
import throng.engine.Numbers;
import throng.gis.OnStreets;

/** A run's {@code report.html}. */
final class RunReport {
  private RunReport() {}

  /** The pictures are files of the folder, with what each shows. */
  static void write(OutputFolder folder, Model model, Summary summary, Map<String, String> pictures)
      throws IOException {
    HtmlPage page = new HtmlPage(model.about().title()).element("p", model.about().summary());
    page.element(
        "p",
        String.format(
            Locale.ROOT,
            "Status: %s at step %,d, with a burn-in of %,d steps. Seed %d. Throng %s.",
            Names.of(summary.status()),
            summary.steps(),
            model.length().burnIn(),
            summary.seed(),
            Version.get()));
    model.warnings().forEach(warning -> page.element("p", "Warning: " + warning));
    page.element("h2", "Results")
        .table(
            List.of("name", "value", "unit", "meaning"),
            model.quantities().stream()
                .map(q -> List.of(q.name(), Numbers.rounded(q.result()), q.unit(), q.help()))
                .toList());
    for (Map.Entry<String, String> picture : pictures.entrySet()) {
      page.element("h2", picture.getValue())
          .picture(folder.resolve(picture.getKey()), picture.getValue());
    }
    if (model instanceof OnStreets streets && streets.hasMap()) {
      page.element("h2", "Busiest streets")
          .table(
              List.of("street", "occupancy (mean = 1)", "length (m)"),
              streets.occupancy().busiest(10).stream()
                  .map(
                      s ->
                          List.of(
                              s.name(),
                              Numbers.rounded(s.occupancy()),
                              Long.toString(Math.round(s.length()))))
                  .toList())
          .element("p", streets.network().plan().credit());
    }
    page.element("h2", "Parameters")
        .table(
            List.of("name", "value", "unit", "meaning"),
            model.parameters().stream()
                .map(p -> List.of(p.name(), p.text(), p.unit(), p.help()))
                .toList())
        .element("h2", "To repeat this run")
        .element("p", "Save the text below as run.toml and give the command: throng run run.toml")
        .element("pre", Files.readString(folder.resolve(RunFiles.DEFINITION)))
        .element("p", "It ends with the state hash " + summary.stateHash() + ".")
        .write(folder.resolve(RunFiles.REPORT));
  }
}
