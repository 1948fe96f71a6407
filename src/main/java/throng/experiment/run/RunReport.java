package throng.experiment.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import throng.engine.Model;
import throng.engine.Names;
import throng.engine.Numbers;
import throng.experiment.Summary;
import throng.experiment.io.HtmlPage;
import throng.experiment.io.OutputFolder;
import throng.experiment.io.RunFiles;
import throng.views.Output;

/** A run's {@code report.html}. */
final class RunReport {
  private RunReport() {}

  /** The pictures must have been written into the folder. */
  static void write(
      OutputFolder folder,
      Model model,
      Summary summary,
      String build,
      List<Output.Picture> pictures,
      List<Output.Table> tables)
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
            build));
    model.warnings().forEach(warning -> page.element("p", "Warning: " + warning));
    page.element("h2", "Results")
        .table(
            List.of("name", "value", "unit", "meaning"),
            model.quantities().stream()
                .map(q -> List.of(q.name(), Numbers.rounded(q.result()), q.unit(), q.help()))
                .toList());
    for (Output.Picture picture : pictures) {
      page.element("h2", picture.heading)
          .picture(folder.resolve(picture.fileName), picture.heading);
    }
    for (Output.Table table : tables) {
      page.element("h2", table.heading).table(table.columns, table.rows.get());
      if (!table.note.isEmpty()) {
        page.element("p", table.note);
      }
    }
    page.element("h2", "Parameters")
        .table(
            List.of("name", "value", "unit", "meaning"),
            model.parameters().stream()
                .map(p -> List.of(p.name(), p.text(), p.unit(), p.help()))
                .toList())
        .element("h2", "To repeat this run")
        .element(
            "p", "Give the command 'throng run run.toml' in this run's folder. That file reads:")
        .element("pre", Files.readString(folder.resolve(RunFiles.DEFINITION)))
        .element("p", "It ends with the state hash " + summary.stateHash() + ".")
        .write(folder.resolve(RunFiles.REPORT));
  }
}
