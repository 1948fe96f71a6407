package throng.console;

import java.awt.Component;
import java.awt.Container;
import java.io.File;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JOptionPane;
import org.jspecify.annotations.Nullable;
import sim.display.Console;
import sim.util.gui.PropertyField;
import throng.engine.BadInputException;
import throng.engine.Checkpoints;
import throng.engine.Model;
import throng.engine.Models;
import throng.engine.UnsavableStateException;
import throng.experiment.Scenarios;

/** MASON's console, with saving and opening that report their failures and take any model. */
@SuppressWarnings("serial")
final class ThrongConsole extends Console {
  private static final String CHECKPOINT = "checkpoint";

  private @Nullable File checkpoint;

  ThrongConsole(ModelGui gui) {
    super(gui);
    getTabPane().setSelectedIndex(getTabPane().indexOfTab("Model"));
  }

  /** MASON's constructor calls back before any field of this class is set. */
  private ModelGui gui() {
    return (ModelGui) getSimulation();
  }

  void describe(Model model) {
    String title = model.about().title() + " - Throng";
    if (!title.equals(getTitle())) {
      setTitle(title);
      getTabPane().setComponentAt(0, ModelPage.of(model));
    }
  }

  /** Replaces the run on screen by a started model. */
  void show(Model model, boolean play) {
    boolean increments = getIncrementSeedOnStop();
    boolean repeats = getShouldRepeat();
    setIncrementSeedOnStop(false);
    setShouldRepeat(false);
    pressStop();
    setIncrementSeedOnStop(increments);
    setShouldRepeat(repeats);
    showSeed(model.seed());
    gui().showAtNextStart(model);
    if (play) {
      pressPlay();
    } else {
      pressPause();
    }
  }

  /** MASON offers no way to its seed but the field, which is the last on the Console tab. */
  private void showSeed(long seed) {
    List<PropertyField> fields = new ArrayList<>();
    collectFields(getTabPane().getComponentAt(getTabPane().indexOfTab("Console")), fields);
    PropertyField field = fields.get(fields.size() - 1);
    field.setValue(field.newValue(Integer.toString((int) seed)));
  }

  private static void collectFields(Component component, List<PropertyField> fields) {
    if (component instanceof PropertyField field) {
      fields.add(field);
    } else if (component instanceof Container container) {
      for (Component child : container.getComponents()) {
        collectFields(child, fields);
      }
    }
  }

  @Override
  public void doNew() {
    List<String> choices = new ArrayList<>();
    for (String model : Models.names()) {
      choices.add(model);
      choices.addAll(Scenarios.readyFor(model));
    }
    Object choice =
        JOptionPane.showInputDialog(
            this,
            "Model or scenario",
            "New Simulation",
            JOptionPane.PLAIN_MESSAGE,
            null,
            choices.toArray(),
            null);
    if (choice != null) {
      attempt(() -> show(ModelGui.startLive(Scenarios.find(choice.toString())), true));
      checkpoint = null;
    }
  }

  @Override
  public void doSave() {
    if (checkpoint == null) {
      doSaveAs();
    } else {
      save(checkpoint);
    }
  }

  @Override
  public void doSaveAs() {
    Model model = gui().model();
    FileDialogs.save(this, "Save Checkpoint", model.about().name() + "-" + model.step(), CHECKPOINT)
        .ifPresent(this::save);
  }

  private void save(File file) {
    attempt(
        () -> {
          gui().model().writeToCheckpoint(file);
          checkpoint = file;
          gui()
              .modelTab()
              .tell("Saved step " + gui().model().step() + " as " + file.getName() + ".");
        });
  }

  @Override
  public void doOpen() {
    FileDialogs.open(this, "Open Checkpoint", CHECKPOINT)
        .ifPresent(
            file ->
                attempt(
                    () -> {
                      show(Checkpoints.read(file.toPath()), false);
                      checkpoint = file;
                    }));
  }

  /** Does the work, or shows the sentence that says why it could not be done. */
  void attempt(Runnable work) {
    try {
      work.run();
    } catch (BadInputException | UncheckedIOException | UnsavableStateException failure) {
      JOptionPane.showMessageDialog(
          this,
          Widgets.paragraph(String.valueOf(failure.getMessage()), 44),
          "Throng",
          JOptionPane.ERROR_MESSAGE);
    }
  }
}
