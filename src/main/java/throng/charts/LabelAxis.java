package throng.charts;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;

/** An axis with a text at 0, 1, 2 and so on. Where they would collide, some are left out. */
@SuppressWarnings("serial") // Never serialized.
final class LabelAxis extends NumberAxis {
  private static final int LONGEST = 22;
  private static final int LETTERS_ACROSS = 80;
  private static final int MOST_LABELS = 20;

  LabelAxis(String name, List<String> texts) {
    super(name);
    ChartStyle.styled(this);
    List<String> labels = texts.stream().map(LabelAxis::shortened).toList();
    int letters = 2 + labels.stream().mapToInt(String::length).max().orElse(0);
    int room = Math.min(MOST_LABELS, LETTERS_ACROSS / letters);
    setRange(-0.5, labels.size() - 0.5);
    setTickUnit(new NumberTickUnit(Math.ceil((double) labels.size() / room)));
    setNumberFormatOverride(new Labels(labels));
  }

  /** Keeps the end, since file names differ there. */
  static String shortened(String text) {
    return text.length() <= LONGEST ? text : "…" + text.substring(text.length() - LONGEST + 1);
  }

  private static final class Labels extends NumberFormat {
    private final List<String> texts;

    Labels(List<String> texts) {
      this.texts = texts;
    }

    @Override
    public StringBuffer format(double place, StringBuffer out, FieldPosition field) {
      return format(Math.round(place), out, field);
    }

    @Override
    public StringBuffer format(long place, StringBuffer out, FieldPosition field) {
      return out.append(place >= 0 && place < texts.size() ? texts.get((int) place) : "");
    }

    @Override
    public Number parse(String text, ParsePosition position) {
      position.setIndex(text.length());
      return texts.indexOf(text);
    }
  }
}
