package throng.views;

import java.awt.Color;
import net.jafama.FastMath;

/**
 * The colors of all views and charts. They differ along the blue-orange axis and in lightness,
 * which people with red-green color blindness see too.
 */
public final class Colors {
  public static final Color PAPER = Color.WHITE;
  public static final Color INK = new Color(0x22262B);
  public static final Color MUTED = new Color(0x676E76);
  public static final Color FAINT = new Color(0xD5D9DE);
  public static final Color FLOOR = new Color(0xF6F7F9);

  // Okabe and Ito's palette.
  public static final Color BLUE = new Color(0x0072B2);
  public static final Color VERMILION = new Color(0xD55E00);
  public static final Color GREEN = new Color(0x009E73);
  public static final Color ORANGE = new Color(0xE69F00);
  public static final Color PURPLE = new Color(0xCC79A7);
  public static final Color SKY = new Color(0x56B4E9);

  private static final int SHADES = 256;
  private static final Color[] KINDS = {BLUE, VERMILION, GREEN, ORANGE, PURPLE, SKY};
  private static final Color[] WHEEL = ramp(0xE08214, 0x8FCB9B, 0x2468D8, 0x47103F, 0xE08214);
  private static final Color[] HEAT = ramp(0xC9D3DC, 0xF0C04E, 0xE0622A, 0x9C1F55, 0x2C0B47);

  private Colors() {}

  /** The n-th of a few distinct colors. */
  public static Color kind(int number) {
    return KINDS[Math.floorMod(number, KINDS.length)];
  }

  /** The color of the direction (x, y). */
  public static Color heading(double x, double y) {
    double turns = FastMath.atan2(y, x) / (2 * Math.PI);
    return WHEEL[Math.floorMod((int) Math.round(turns * (SHADES - 1)), SHADES - 1)];
  }

  /** From pale at 0 to dark at 1; values beyond are cut off. */
  public static Color heat(double share) {
    return HEAT[(int) Math.round(Math.max(0, Math.min(1, share)) * (SHADES - 1))];
  }

  /** The color that lies {@code share} of the way from one to the other. */
  public static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  /** Returns the color with an opacity from 0 (invisible) to 1. */
  public static Color translucent(Color color, double opacity) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) (255 * opacity));
  }

  private static Color[] ramp(int... anchors) {
    Color[] shades = new Color[SHADES];
    for (int i = 0; i < SHADES; i++) {
      double place = i * (anchors.length - 1.0) / (SHADES - 1);
      int below = Math.min((int) place, anchors.length - 2);
      shades[i] = mix(new Color(anchors[below]), new Color(anchors[below + 1]), place - below);
    }
    return shades;
  }
}
