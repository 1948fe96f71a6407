package throng.console;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.WindowConstants;
import sim.util.gui.AbstractScrollable;
import throng.engine.About;
import throng.engine.Models;
import throng.experiment.Scenarios;

/** Every model and ready scenario as a card to click. */
@SuppressWarnings("serial")
final class Gallery extends JFrame {
  private static final int GAP = 10;

  private final transient Thumbnails thumbnails;

  /** Closes itself, and then tells {@code chosen} the name of the model or scenario. */
  Gallery(Consumer<String> chosen) {
    super("Throng: click a picture to run it");
    setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    int cardWidth = UIScale.scale(GalleryCard.CARD_WIDTH + GAP);
    int columns = Math.max(1, Math.min(7, (screen.width - UIScale.scale(50)) / cardWidth));
    JComponent page =
        new AbstractScrollable() {
          @Override
          public boolean getScrollableTracksViewportWidth() {
            return true;
          }
        };
    page.setLayout(new BoxLayout(page, BoxLayout.Y_AXIS));
    page.setBorder(BorderFactory.createEmptyBorder(0, 16, 16, 16));
    List<GalleryCard> all = new ArrayList<>();
    for (String model : Models.names()) {
      About about = Models.about(model);
      List<GalleryCard> cards = new ArrayList<>(List.of(new GalleryCard(model, about.summary())));
      Scenarios.readyFor(model)
          .forEach(name -> cards.add(new GalleryCard(name, Scenarios.ready(name).description())));
      page.add(section(about.title(), cards, columns));
      all.addAll(cards);
    }
    for (GalleryCard card : all) {
      card.addActionListener(
          event -> {
            setVisible(false);
            chosen.accept(card.getName());
            dispose();
          });
    }
    JScrollPane scroller = new JScrollPane(page);
    scroller.getVerticalScrollBar().setUnitIncrement(UIScale.scale(24));
    add(scroller);
    setSize(
        new Dimension(
            Math.min(screen.width, columns * cardWidth + UIScale.scale(50)),
            Math.min(screen.height, UIScale.scale(1000))));
    setLocationRelativeTo(null);
    thumbnails =
        new Thumbnails(
            all,
            getGraphicsConfiguration().getDefaultTransform().getScaleX()
                * UIScale.getUserScaleFactor());
  }

  private static Component section(String title, List<GalleryCard> cards, int columns) {
    JLabel heading = new JLabel(title);
    heading.putClientProperty("FlatLaf.styleClass", "h2");
    heading.setBorder(BorderFactory.createEmptyBorder(14, 2, 6, 0));
    JPanel grid = new JPanel(new GridLayout(0, columns, UIScale.scale(GAP), UIScale.scale(GAP)));
    cards.forEach(grid::add);
    JPanel section = new JPanel(new BorderLayout());
    section.add(heading, BorderLayout.NORTH);
    section.add(grid);
    return section;
  }

  @Override
  public void dispose() {
    thumbnails.stop();
    super.dispose();
  }
}
