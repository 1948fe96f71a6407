package throng.console;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import throng.engine.ChoiceParameter;
import throng.engine.NumberParameter;
import throng.engine.Parameter;
import throng.engine.SwitchParameter;
import throng.views.Colors;

/** One row of the Model tab, built from a parameter's declaration. */
final class ParameterControl {
  private static final int NOTCHES = 1000;

  private final Parameter<?> parameter;
  private final Predicate<String> setter;
  private final JLabel label;
  private final JPanel editor = new JPanel(new BorderLayout(2, 0));
  private final List<Consumer<String>> displays = new ArrayList<>();
  private @Nullable JTextField field;
  private String shown = "";
  private boolean refreshing;

  /** The setter returns whether it took the value. */
  ParameterControl(Parameter<?> parameter, Predicate<String> setter, JComponent buttons) {
    this.parameter = parameter;
    this.setter = setter;
    label = new JLabel(parameter.name());
    label.setToolTipText(help());
    if (parameter instanceof ChoiceParameter<?> choice) {
      editor.add(menu(choice.options()));
    } else if (parameter instanceof SwitchParameter) {
      editor.add(menu(List.of("on", "off")));
    } else if (parameter instanceof NumberParameter number && !Double.isNaN(number.sliderMax())) {
      editor.add(slider(number));
      editor.add(field(), BorderLayout.EAST);
    } else {
      editor.add(field());
    }
    if (buttons.getComponentCount() > 0) {
      editor.add(buttons, BorderLayout.EAST);
    }
    refresh();
  }

  private String help() {
    String unit = parameter.unit().isEmpty() ? "" : " Unit: " + parameter.unit() + ".";
    return parameter.help() + unit + " Range: " + parameter.range() + ".";
  }

  void addTo(JComponent rows, int row) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridy = row;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.insets = new Insets(1, 0, 1, UIScale.scale(4));
    rows.add(label, place);
    place.weightx = 1;
    rows.add(editor, place);
    place.weightx = 0;
    // Only the first word of a long unit, such as "share of full noise", has room.
    JLabel unit =
        Widgets.note(
            parameter.unit().length() > 12
                ? parameter.unit().split("[ ,]", -1)[0]
                : parameter.unit());
    unit.setToolTipText(parameter.unit());
    rows.add(unit, place);
  }

  /** Follows the model, whose value a replay or a drag may have changed. */
  void refresh() {
    // A default that follows another parameter does so only at the next start.
    String text =
        !parameter.isChosen() && (parameter.isLive() || !parameter.isWaiting())
            ? parameter.text()
            : parameter.nextText();
    label.setForeground(
        text.equals(parameter.text()) || !parameter.isWaiting() ? Colors.INK : Colors.VERMILION);
    if (!text.equals(shown)) {
      shown = text;
      refreshing = true;
      displays.forEach(display -> display.accept(text));
      refreshing = false;
    }
  }

  /** Sets what has been typed, if anything. Returns false if it is refused. */
  boolean commitTyped() {
    JTextField typed = field;
    if (typed == null) {
      return true;
    }
    boolean taken = typed.getText().equals(shown) || set(typed.getText());
    if (taken && !typed.getText().equals(shown)) {
      // Another spelling of the value in effect, such as 10.0 for 10.
      typed.setText(shown);
    }
    typed.putClientProperty(
        FlatClientProperties.OUTLINE, taken ? null : FlatClientProperties.OUTLINE_ERROR);
    if (!taken) {
      editor.scrollRectToVisible(new Rectangle(editor.getSize()));
    }
    return taken;
  }

  private boolean set(String text) {
    boolean taken = refreshing || setter.test(text);
    if (!refreshing) {
      refresh();
    }
    return taken;
  }

  /** Menus and sliders jump back from a refused value; a typed one stays, marked, to be mended. */
  private void setOrJumpBack(String text) {
    if (!set(text)) {
      shown = "";
      refresh();
    }
  }

  private <C extends JComponent> C described(C component, String kind) {
    component.setName(parameter.name() + " " + kind);
    component.setToolTipText(help());
    component.getAccessibleContext().setAccessibleName(parameter.name());
    return component;
  }

  private JComponent menu(List<String> options) {
    JComboBox<String> menu = described(new JComboBox<>(options.toArray(String[]::new)), "menu");
    menu.addActionListener(event -> setOrJumpBack(String.valueOf(menu.getSelectedItem())));
    displays.add(menu::setSelectedItem);
    return menu;
  }

  private JComponent field() {
    JTextField field = described(new JTextField(5), "field");
    // A pasted recipe or plan keeps its lines, by which errors are reported.
    field.getDocument().putProperty("filterNewlines", false);
    field.setMinimumSize(field.getPreferredSize());
    this.field = field;
    field.addActionListener(event -> commitTyped());
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            // A field that was removed belongs to an earlier run.
            if (field.isDisplayable()) {
              commitTyped();
            }
          }
        });
    displays.add(
        text -> {
          field.setText(text);
          field.setCaretPosition(0);
          field.putClientProperty(FlatClientProperties.OUTLINE, null);
        });
    return field;
  }

  private JComponent slider(NumberParameter number) {
    double low = number.sliderMin();
    double span = number.sliderMax() - low;
    int notches = number.isWhole() ? (int) Math.min(span, 100 * NOTCHES) : NOTCHES;
    // As many decimals as tell two pixels of the slider apart.
    int decimals = number.isWhole() ? 0 : (int) Math.ceil(-Math.log10(span / 100));
    JSlider slider = described(new JSlider(0, notches), "slider");
    slider.setPreferredSize(new Dimension(UIScale.scale(60), slider.getPreferredSize().height));
    slider.addChangeListener(
        event -> {
          BigDecimal value = BigDecimal.valueOf(low + span * slider.getValue() / notches);
          setOrJumpBack(value.setScale(decimals, RoundingMode.HALF_UP).toPlainString());
        });
    displays.add(
        text -> {
          if (number.typed(text) instanceof Number value) {
            slider.setValue(
                (int)
                    Math.round(
                        Math.max(0, Math.min(1, (value.doubleValue() - low) / span)) * notches));
          }
        });
    return slider;
  }
}
