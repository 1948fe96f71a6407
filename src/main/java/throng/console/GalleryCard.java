package throng.console;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import javax.swing.JButton;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;

/** A button with a picture above a name and a sentence. */
@SuppressWarnings("serial")
final class GalleryCard extends JButton {
  static final int CARD_WIDTH = 208;
  static final int PICTURE_WIDTH = CARD_WIDTH - 12;
  static final int PICTURE_HEIGHT = 170;

  private transient @Nullable BufferedImage picture;

  GalleryCard(String what, String sentence) {
    super(
        "<html><b>"
            + what.substring(what.indexOf('/') + 1)
            + "</b><br>"
            + sentence.replace("&", "&amp;").replace("<", "&lt;"));
    setName(what);
    putClientProperty("FlatLaf.styleClass", "small");
    setHorizontalAlignment(SwingConstants.LEFT);
    setVerticalAlignment(SwingConstants.TOP);
    setMargin(new Insets(PICTURE_HEIGHT + 10, 6, 2, 4));
    setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    setPreferredSize(UIScale.scale(new Dimension(CARD_WIDTH, PICTURE_HEIGHT + 88)));
    setToolTipText("throng console " + what);
  }

  void show(BufferedImage drawn) {
    picture = drawn;
    repaint();
  }

  boolean hasPicture() {
    return picture != null;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (picture != null) {
      ((Graphics2D) graphics)
          .setRenderingHint(
              RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      int width = UIScale.scale(PICTURE_WIDTH);
      graphics.drawImage(
          picture,
          (getWidth() - width) / 2,
          UIScale.scale(6),
          width,
          UIScale.scale(PICTURE_HEIGHT),
          null);
    }
  }
}
