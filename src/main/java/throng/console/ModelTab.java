package throng.console;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import sim.portrayal.Inspector;
import sim.portrayal.SimpleInspector;
import sim.util.gui.AbstractScrollable;
import throng.engine.BadInputException;
import throng.engine.Model;
import throng.engine.Parameter;

/** The Model tab: a control for each parameter, and MASON's inspector on the measures. */
@SuppressWarnings("serial")
final class ModelTab extends Inspector {
  private final transient ModelGui gui;
  private final transient List<ParameterControl> controls = new ArrayList<>();
  private final JTextArea message = Widgets.paragraph("", 0);
  private final JComponent rows =
      new AbstractScrollable() {
        @Override
        public boolean getScrollableTracksViewportWidth() {
          return true;
        }
      };
  private @Nullable Inspector measures;
  private final RunBar runBar;
  private int nextRow;

  ModelTab(ModelGui gui) {
    this.gui = gui;
    setVolatile(false);
    setLayout(new BorderLayout());
    // Small enough never to be scrolled by MASON: only the rows scroll, and the message stays.
    setPreferredSize(new Dimension(1, 1));
    rows.setLayout(new GridBagLayout());
    rows.setBorder(BorderFactory.createEmptyBorder(0, 8, 8, 8));
    JScrollPane scroller = new JScrollPane(rows);
    scroller.getVerticalScrollBar().setUnitIncrement(UIScale.scale(16));
    message.setName("message");
    message.setRows(3);
    message.setBorder(BorderFactory.createEmptyBorder(4, 8, 0, 8));
    runBar = new RunBar(gui);
    add(runBar, BorderLayout.NORTH);
    add(scroller);
    add(message, BorderLayout.SOUTH);
  }

  void show(Model model) {
    runBar.listScenariosOf(model.about().name());
    rows.removeAll();
    controls.clear();
    nextRow = 0;
    addSection("Acts at once", model.parameters().stream().filter(Parameter::isLive).toList());
    addSection(
        "Acts at the next restart", model.parameters().stream().filter(p -> !p.isLive()).toList());
    addAcross(Widgets.heading("Measures"), 0);
    measures = new SimpleInspector(new MeasureProperties(model), gui, null, Integer.MAX_VALUE / 2);
    addAcross(measures, 0);
    addAcross(new JPanel(), 1);
    tell(
        model.warnings().isEmpty()
            ? "Move a slider to change the run. The About tab says what to try."
            : String.join(" ", model.warnings()));
    rows.revalidate();
    rows.repaint();
  }

  private void addSection(String title, List<Parameter<?>> parameters) {
    if (!parameters.isEmpty()) {
      addAcross(Widgets.heading(title), 0);
    }
    for (Parameter<?> parameter : parameters) {
      ParameterControl control =
          new ParameterControl(
              parameter, text -> set(parameter, text), new ParameterButtons(parameter, gui));
      control.addTo(rows, nextRow++);
      controls.add(control);
    }
  }

  private void addAcross(JComponent component, double stretch) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridy = nextRow++;
    place.gridwidth = GridBagConstraints.REMAINDER;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.weighty = stretch;
    place.insets = new Insets(UIScale.scale(6), 0, UIScale.scale(2), 0);
    rows.add(component, place);
  }

  /** Returns whether the value was taken. */
  boolean set(Parameter<?> parameter, String text) {
    try {
      gui.model().set(parameter.name(), text);
    } catch (BadInputException refused) {
      tell(String.valueOf(refused.getMessage()));
      return false;
    }
    boolean waits = !parameter.text().equals(parameter.nextText());
    tell(
        parameter.name()
            + ": "
            + parameter.help()
            + (waits ? " Press Restart to use the new value." : ""));
    gui.controller.refresh();
    controls.forEach(ParameterControl::refresh);
    return true;
  }

  /**
   * Sets whatever has been typed without Enter. Returns false if a field shows a refused value; the
   * message then says why, and whatever would use the settings must not go ahead.
   */
  boolean commitTyped() {
    // One value may be refused only until a later one is set, so the second round decides.
    controls.forEach(ParameterControl::commitTyped);
    return controls.stream().allMatch(ParameterControl::commitTyped);
  }

  /** Shows a sentence under the controls. */
  void tell(String sentence) {
    message.setText(sentence);
  }

  @Override
  public void updateInspector() {
    controls.forEach(ParameterControl::refresh);
    if (measures != null && isShowing()) {
      measures.updateInspector();
    }
  }
}
