package throng.experiment.run;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.commons.io.output.ProxyOutputStream;
import throng.engine.Agent;
import throng.engine.AtomicFiles.Content;
import throng.engine.Model;
import throng.engine.Numbers;
import throng.engine.Population;
import throng.experiment.TrajectoryFormat;
import throng.experiment.TrajectoryFormat.Layout;
import throng.space.Bodies;
import throng.space.Space;
import throng.space.Vec;

/**
 * Every agent's position at every recorded step, in the order of the ids and with all digits.
 *
 * @param interval the steps from one frame to the next
 */
record TrajectoryFile(Model model, TrajectoryFormat format, long interval) implements Recording {
  @Override
  public String fileName() {
    return format.fileName();
  }

  @Override
  public void writeHeader(OutputStream out) throws IOException {
    if (format.layout() == Layout.CSV) {
      String vectors = model.space().dimensions() == 3 ? "x,y,z,vx,vy,vz" : "x,y,vx,vy";
      writePiece(
          out,
          text -> text.write("step,time,id," + vectors + (hasKinds() ? ",population\n" : "\n")));
    } else if (format.layout() == Layout.PEDPY) {
      String rate = Numbers.exact(1 / model.clock().timeStep() / (double) interval);
      writePiece(
          out, text -> text.write("# framerate: " + rate + " fps\n# id frame x/m y/m z/m\n"));
    }
  }

  @Override
  public void writeStep(OutputStream out) throws IOException {
    writePiece(out, this::writeFrame);
  }

  /**
   * Each piece is a gzip member of its own, so the file can be cut and continued after any frame.
   */
  private void writePiece(OutputStream out, Content<Writer> content) throws IOException {
    OutputStream shielded =
        new ProxyOutputStream(CloseShieldOutputStream.wrap(out)) {
          @Override
          public void flush() {
            // The file is flushed at checkpoints, not at every frame.
          }
        };
    try (Writer text =
        new BufferedWriter(
            new OutputStreamWriter(
                format.gzipped() ? new GZIPOutputStream(shielded) : shielded, US_ASCII))) {
      content.writeTo(text);
    }
  }

  private boolean hasKinds() {
    return model.populations().size() > 1;
  }

  private void writeFrame(Writer text) throws IOException {
    List<Population<?>> populations = model.populations();
    if (format.layout() == Layout.XYZ) {
      text.write(
          populations.stream().mapToInt(Population::count).sum() + "\n" + xyzComment() + "\n");
    }
    String moment = model.step() + "," + Recording.timeOf(model) + ",";
    int axes = model.space().dimensions();
    for (int kind = 0; kind < populations.size(); kind++) {
      for (Agent<?> agent : populations.get(kind).agents()) {
        // Unique across populations, and the agent's own where there is only one.
        long id = (long) agent.id() * populations.size() + kind;
        text.write(
            switch (format.layout()) {
              case CSV ->
                  moment
                      + id
                      + ","
                      + joined(agent.position(), axes, ",")
                      + ","
                      + joined(agent.velocity(), axes, ",")
                      + (hasKinds() ? "," + agent.population().name() : "");
              case XYZ ->
                  "X "
                      + joined(agent.position(), 3, " ")
                      + " "
                      + joined(agent.velocity(), 3, " ")
                      + " "
                      + id
                      + (hasKinds() ? " " + (kind + 1) : "");
              case PEDPY ->
                  id + " " + model.step() / interval + " " + joined(agent.position(), 3, " ");
            });
        text.write('\n');
      }
    }
  }

  private static String joined(Vec v, int axes, String separator) {
    return v.x() + separator + v.y() + (axes == 3 ? separator + v.z() : "");
  }

  /** OVITO needs a cell, so unbounded space gets the box around its agents. */
  private String xyzComment() {
    Space space = model.space();
    Vec low = Vec.ZERO;
    Vec size = space.size();
    if (!space.isBounded()) {
      low = new Vec(extent(0).getMin(), extent(1).getMin(), extent(2).getMin());
      size = new Vec(extent(0).getMax(), extent(1).getMax(), extent(2).getMax()).minus(low);
    }
    return "Lattice=\""
        + side(size.x())
        + " 0 0 0 "
        + side(size.y())
        + " 0 0 0 "
        + side(size.z())
        + "\""
        + (space.isBounded() || !low.isFinite() ? "" : " Origin=\"" + joined(low, 3, " ") + "\"")
        + " Properties=species:S:1:pos:R:3:velo:R:3:id:I:1"
        + (hasKinds() ? ":type:I:1" : "")
        + " pbc=\""
        + flag(space, 0)
        + " "
        + flag(space, 1)
        + " "
        + flag(space, 2)
        + "\""
        + " Time="
        + Recording.timeOf(model)
        + " Step="
        + model.step();
  }

  private DoubleSummaryStatistics extent(int axis) {
    DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
    for (Population<?> population : model.populations()) {
      Bodies bodies = population.bodies();
      for (int row = 0; row < bodies.count(); row++) {
        extent.accept(bodies.positions().get(row, axis));
      }
    }
    return extent;
  }

  private static String side(double length) {
    return length > 0 ? Numbers.exact(length) : "1";
  }

  private static String flag(Space space, int axis) {
    return space.isPeriodic(axis) ? "T" : "F";
  }
}
