package throng.console;

import java.awt.BorderLayout;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JSlider;
import throng.experiment.Scenarios;

/** The top of the Model tab: the scenario, restarting, and the pace. */
@SuppressWarnings("serial")
final class RunBar extends JPanel {
  /** The slider doubles the pace with each notch; its last notch is no limit at all. */
  private static final int FASTEST = 6;

  private static final String PROMPT = "Choose a scenario...";

  private final JComboBox<String> scenarios = new JComboBox<>();
  private String listedModel = "";
  private boolean filling;

  RunBar(ModelGui gui) {
    super(new BorderLayout(8, 4));
    setBorder(BorderFactory.createEmptyBorder(6, 8, 4, 8));
    scenarios.setName("scenarios");
    scenarios.setMaximumRowCount(16);
    scenarios.addActionListener(
        event -> {
          if (!filling && scenarios.getSelectedIndex() > 0) {
            gui.console().showScenario(String.valueOf(scenarios.getSelectedItem()));
          }
        });
    JSlider pace = new JSlider(-FASTEST, FASTEST, 0);
    pace.setName("pace");
    pace.setToolTipText("How fast the run plays; this changes no result.");
    pace.addChangeListener(
        event ->
            gui.pace()
                .setFactor(
                    pace.getValue() == FASTEST
                        ? Double.POSITIVE_INFINITY
                        : Math.pow(2, pace.getValue())));
    JPanel paced = new JPanel(new BorderLayout());
    paced.add(Widgets.note("slow"), BorderLayout.WEST);
    paced.add(pace);
    paced.add(Widgets.note("fast"), BorderLayout.EAST);
    add(scenarios);
    add(
        Widgets.button(
            "Restart", "Starts again with these settings and the same seed.", gui::restart),
        BorderLayout.EAST);
    add(paced, BorderLayout.SOUTH);
  }

  void listScenariosOf(String model) {
    if (!model.equals(listedModel)) {
      listedModel = model;
      filling = true;
      scenarios.removeAllItems();
      scenarios.addItem(PROMPT);
      scenarios.addItem(model);
      Scenarios.readyFor(model).forEach(scenarios::addItem);
      filling = false;
    }
  }
}
