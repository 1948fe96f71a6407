package throng.console;

import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Objects;
import javax.swing.JFrame;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import sim.display.Display2D;
import sim.portrayal.LocationWrapper;
import sim.util.Bag;
import throng.engine.Agent;
import throng.engine.BadInputException;
import throng.views.Colors;
import throng.views.Draggable;
import throng.views.Layer;
import throng.views.Projection;
import throng.views.View;

/**
 * MASON's {@code Display2D} on a view. It fills its window. A click inspects; a drag moves what is
 * under the mouse, or else the camera; the wheel zooms.
 */
@SuppressWarnings("serial")
final class ViewDisplay extends Display2D {
  private static final int FRAME_MILLIS = 16;

  private final transient ModelGui gui;
  private final JFrame frame;
  private final Rectangle2D.Double area = new Rectangle2D.Double(0, 0, 600, 600);
  private transient @Nullable View view;
  private transient @Nullable LocationWrapper grabbed;
  private Point2D lastMouse = new Point2D.Double();

  ViewDisplay(ModelGui gui) {
    super(600, 600, gui);
    this.gui = gui;
    updateRule = UPDATE_RULE_WALLCLOCK_TIME;
    wallInterval = FRAME_MILLIS;
    setBackdrop(Colors.PAPER);
    setSelectionMode(SELECTION_MODE_SINGLE);
    display.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_AS_NEEDED);
    display.setVerticalScrollBarPolicy(ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED);
    display.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            fill(display.getSize());
          }
        });
    insideDisplay.addMouseWheelListener(
        event -> {
          if (view != null) {
            view.camera().zoom(Math.pow(1.15, -event.getPreciseWheelRotation()));
            repaint();
          }
        });
    movieButton.setVisible(false);
    frame = createFrame();
  }

  JFrame frame() {
    return frame;
  }

  /** All layers share one rectangle, which MASON reads at every paint. */
  private void fill(Dimension size) {
    area.setRect(0, 0, Math.max(1, size.width), Math.max(1, size.height));
    insideDisplay.width = area.width;
    insideDisplay.height = area.height;
    insideDisplay.revalidate();
    repaint();
  }

  void show(View shown, String title) {
    view = shown;
    grabbed = null;
    detatchAll();
    for (Layer layer : shown.layers()) {
      attach(layer, layer.title(), area, layer.isShownAtFirst());
    }
    frame.setTitle(title);
    reset();
    repaint();
  }

  @Override
  public boolean handleMouseEvent(MouseEvent event) {
    if (view == null || !SwingUtilities.isLeftMouseButton(event)) {
      return false;
    }
    switch (event.getID()) {
      case MouseEvent.MOUSE_PRESSED -> grabbed = topmost(event.getPoint());
      case MouseEvent.MOUSE_DRAGGED -> drag(view, event.getPoint());
      case MouseEvent.MOUSE_CLICKED -> inspect();
      default -> {
        return false;
      }
    }
    lastMouse = event.getPoint();
    return true;
  }

  private @Nullable LocationWrapper topmost(Point2D pixel) {
    Bag[] hits = objectsHitBy(pixel);
    for (int layer = hits.length - 1; layer >= 0; layer--) {
      if (!hits[layer].isEmpty()) {
        return (LocationWrapper) hits[layer].get(0);
      }
    }
    return null;
  }

  /** What was under the mouse at the press counts: by the release, an agent has moved on. */
  private void inspect() {
    synchronized (gui.state.schedule) {
      LocationWrapper hit = grabbed;
      if (hit != null) {
        performSelection(hit);
        Bag inspectors = new Bag();
        Bag names = new Bag();
        inspectors.add(hit.getFieldPortrayal().getInspector(hit, gui));
        names.add(hit.getFieldPortrayal().getName(hit));
        gui.controller.setInspectors(inspectors, names);
      } else {
        clearSelections();
      }
    }
  }

  private void drag(View shown, Point2D pixel) {
    Object thing = grabbed == null ? null : grabbed.getObject();
    synchronized (gui.state.schedule) {
      Rectangle2D picture = picture();
      Projection projection = projection();
      try {
        if (thing instanceof Agent<?> agent && agent.isPresent()) {
          agent.moveTo(gui.model().space().clamp(projection.under(pixel, agent.position())));
        } else if (thing instanceof Draggable draggable) {
          draggable.moveTo(projection.under(pixel, draggable.position()));
        } else {
          shown
              .camera()
              .drag(
                  (pixel.getX() - lastMouse.getX()) / picture.getWidth(),
                  (pixel.getY() - lastMouse.getY()) / picture.getHeight());
        }
      } catch (BadInputException refused) {
        gui.modelTab().tell(String.valueOf(refused.getMessage()));
      }
    }
  }

  private Rectangle2D picture() {
    return getDrawInfo2D(Objects.requireNonNull(view).layers().get(0), new Point2D.Double()).draw;
  }

  /** Between the model's space and the pixels of {@code insideDisplay}. */
  Projection projection() {
    View shown = Objects.requireNonNull(view);
    return shown.camera().onto(shown.sceneIn(picture()));
  }
}
