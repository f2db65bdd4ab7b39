package org.clipogd.internal.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;

/** One thing on a chart, in pixels from its top left corner. */
public sealed interface Mark {
  /** A shape's outline. */
  record Line(Shape shape, Color color, BasicStroke stroke) implements Mark {}

  /** A shape's inside. */
  record Area(Shape shape, Color color) implements Mark {}

  /** Which point of a text's baseline is given, by the names of SVG. */
  enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    final double shareOfWidth;

    Anchor(double shareOfWidth) {
      this.shareOfWidth = shareOfWidth;
    }
  }

  /** A line of text, which reads from left to right or else upward. */
  record Text(String text, Font font, double x, double y, Anchor anchor, boolean readsUpward)
      implements Mark {
    private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

    static Text level(String text, Font font, double x, double y, Anchor anchor) {
      return new Text(text, font, x, y, anchor, false);
    }

    static double width(String text, Font font) {
      return font.getStringBounds(text, SMOOTH).getWidth();
    }
  }
}
