package org.clipogd.internal.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.util.stream.Stream;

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

    /** A reader's font may be wider than Java's. */
    private static final double SPARE = 1.08;

    static Text level(String text, Font font, double x, double y, Anchor anchor) {
      return new Text(text, font, x, y, anchor, false);
    }

    /** A text whose middle is at this level. */
    static Text beside(String text, Font font, double x, double level, Anchor anchor) {
      return level(text, font, x, level + font.getSize() / 3.0, anchor);
    }

    /** A text about its middle, in smaller type if it would be longer than {@code room}. */
    static Text fitted(
        String text, Font font, double x, double y, double room, boolean readsUpward) {
      double size = font.getSize() * Math.min(1, room / widest(Stream.of(text), font));
      return new Text(text, font.deriveFont((float) size), x, y, Anchor.MIDDLE, readsUpward);
    }

    /** The room that any of some texts needs. */
    static double widest(Stream<String> texts, Font font) {
      return SPARE * texts.mapToDouble(text -> width(text, font)).max().orElse(0);
    }

    static double width(String text, Font font) {
      return font.getStringBounds(text, SMOOTH).getWidth();
    }
  }
}
