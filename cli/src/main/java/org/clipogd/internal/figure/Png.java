package org.clipogd.internal.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;

/** Paints a chart, with no need of a display. */
public final class Png {
  /** The usual chart is then 2,400 pixels across: 300 to the inch on a full-width page. */
  private static final double SCALE = 2.5;

  /** A page with a very long legend is painted coarser, so that it stays within 36 MB. */
  private static final double MOST_PIXELS = 12e6;

  private Png() {}

  public static void write(Chart chart, OutputStream out) throws IOException {
    double scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / chart.width() / chart.height()));
    BufferedImage image =
        new BufferedImage(
            (int) (chart.width() * scale),
            (int) (chart.height() * scale),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.scale(scale, scale);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, chart.width(), chart.height());
    chart.marks().forEach(mark -> paint(mark, graphics));
    graphics.dispose();
    ImageIO.setUseCache(false);
    ImageIO.write(image, "png", out);
  }

  private static void paint(Mark mark, Graphics2D graphics) {
    if (mark instanceof Mark.Line line) {
      graphics.setColor(line.color());
      graphics.setStroke(line.stroke());
      graphics.draw(line.shape());
    } else if (mark instanceof Mark.Area area) {
      graphics.setColor(area.color());
      graphics.fill(area.shape());
    } else if (mark instanceof Mark.Text text) {
      AffineTransform before = graphics.getTransform();
      graphics.translate(text.x(), text.y());
      graphics.rotate(text.readsUpward() ? -Math.PI / 2 : 0);
      graphics.setColor(Color.BLACK);
      graphics.setFont(text.font());
      graphics.drawString(
          text.text(),
          (float) (-text.anchor().shareOfWidth * Mark.Text.width(text.text(), text.font())),
          0);
      graphics.setTransform(before);
    }
  }
}
