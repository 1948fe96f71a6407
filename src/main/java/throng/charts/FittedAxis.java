package throng.charts;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.data.Range;
import org.jfree.ui.RectangleEdge;

/**
 * An axis whose upright label shrinks rather than run into that of the next panel, and which leaves
 * room around a constant.
 */
@SuppressWarnings("serial") // Never serialized.
final class FittedAxis extends NumberAxis {
  private static final double SMALLEST_SHARE = 0.7;

  /** Half of the gap on either side of a panel may be used. */
  private static final double OVERHANG = 10;

  private double share = 1;

  FittedAxis(String label) {
    super(label);
  }

  @Override
  protected void autoAdjustRange() {
    super.autoAdjustRange();
    Range range = getRange();
    double middle = range.getCentralValue();
    // Or the ticks would all read the same.
    if (range.getLength() < 1e-7 * Math.max(1, Math.abs(middle))) {
      double room = Math.max(1, Math.abs(middle) / 10);
      setRange(new Range(middle - room, middle + room), false, false);
    }
  }

  /** JFreeChart measures its last unit, at first 1, in pixels, and divides by what may be 0. */
  @Override
  protected void selectAutoTickUnit(Graphics2D graphics, Rectangle2D data, RectangleEdge edge) {
    if (getRange().getLength() > 1e9 * getTickUnit().getSize()) {
      setTickUnit(
          (NumberTickUnit) getStandardTickUnits().getCeilingTickUnit(getRange().getLength() / 10),
          false,
          false);
    }
    super.selectAutoTickUnit(graphics, data, edge);
  }

  @Override
  public Font getLabelFont() {
    Font font = super.getLabelFont();
    return share == 1 ? font : font.deriveFont((float) (share * font.getSize2D()));
  }

  @Override
  protected AxisState drawLabel(
      String label,
      Graphics2D graphics,
      Rectangle2D plot,
      Rectangle2D data,
      RectangleEdge edge,
      AxisState state) {
    if (RectangleEdge.isLeftOrRight(edge)) {
      double needed = graphics.getFontMetrics(getLabelFont()).stringWidth(label);
      share = Math.max(SMALLEST_SHARE, Math.min(1, (data.getHeight() + OVERHANG) / needed));
    }
    AxisState next = super.drawLabel(label, graphics, plot, data, edge, state);
    share = 1;
    return next;
  }
}
