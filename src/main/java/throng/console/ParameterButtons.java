package throng.console;

import java.awt.Font;
import java.awt.GridLayout;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import throng.engine.Parameter;
import throng.engine.TextParameter;

/** The buttons beside a parameter's field, which open larger editors. Most parameters have none. */
@SuppressWarnings("serial")
final class ParameterButtons extends JPanel {
  private final transient Parameter<?> parameter;
  private final transient ModelGui gui;

  ParameterButtons(Parameter<?> parameter, ModelGui gui) {
    super(new GridLayout(1, 0, 2, 0));
    this.parameter = parameter;
    this.gui = gui;
    if (parameter instanceof TextParameter text && text.isFile()) {
      if (text.takesContent()) {
        add(Widgets.button("Text", "Opens a sheet to type or paste into.", this::editText));
      }
      add(Widgets.button("...", "Chooses a file.", this::browse));
    }
  }

  private void browse() {
    FileDialogs.open(this, parameter.name())
        .ifPresent(file -> gui.set(parameter.name(), file.getPath()));
  }

  private void editText() {
    JTextArea sheet = new JTextArea(parameter.nextText(), 14, 60);
    sheet.setFont(new Font(Font.MONOSPACED, Font.PLAIN, sheet.getFont().getSize()));
    sheet.selectAll();
    if (JOptionPane.showConfirmDialog(
            this,
            new JScrollPane(sheet),
            parameter.name(),
            JOptionPane.OK_CANCEL_OPTION,
            JOptionPane.PLAIN_MESSAGE)
        == JOptionPane.OK_OPTION) {
      gui.set(parameter.name(), sheet.getText());
    }
  }
}
