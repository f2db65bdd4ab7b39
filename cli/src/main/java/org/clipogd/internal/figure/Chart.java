package org.clipogd.internal.figure;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.clipogd.internal.math.Division;

/**
 * A figure laid out as marks, for {@link Svg} and {@link Png}. XChart and its like would turn its
 * text into outlines, or cannot pass 0 on a logarithmic axis. The page grows with the panels and
 * the legend.
 *
 * @param marks from the back to the front
 */
public record Chart(String title, int width, int height, List<Mark> marks) {
  private static final int USUAL_WIDTH = 960;
  private static final int PADDING = 14;
  private static final int TOP = PADDING + Panel.LINE + Panel.GAP;
  private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 16);

  /** The least room of a panel that is alone, and of one among several. */
  private static final Dimension ALONE = new Dimension(600, 484);

  private static final Dimension AMONG = new Dimension(340, 340);

  /** Lays out panels that all have points, in a grid beside one legend. */
  public static Chart of(List<Figure> panels) {
    int columns = panels.size() <= 3 ? panels.size() : (int) Math.ceil(Math.sqrt(panels.size()));
    int rows = Division.ceiling(panels.size(), columns);
    Dimension least = panels.size() == 1 ? ALONE : AMONG;
    double tall = rows * (least.height + PADDING) - PADDING;
    Legend legend =
        new Legend(
            panels.stream()
                .flatMap(panel -> panel.curves().stream())
                .filter(curve -> !curve.shown().isEmpty())
                .toList(),
            tall);
    int width =
        (int)
            Math.max(
                USUAL_WIDTH,
                Math.ceil(columns * (least.width + PADDING) + legend.width() + PADDING));
    double pitch = (width - legend.width() - PADDING) / columns;
    String title = panels.get(0).title();
    List<Mark> marks = new ArrayList<>();
    marks.add(
        Mark.Text.fitted(
            title, TITLE, width / 2.0, PADDING + TITLE.getSize(), width - 2 * PADDING, false));
    for (int i = 0; i < panels.size(); i++) {
      int row = i / columns;
      marks.addAll(
          Panel.of(
              panels.get(i),
              new Rectangle2D.Double(
                  PADDING + (i % columns) * pitch,
                  TOP + row * (least.height + PADDING),
                  pitch - PADDING,
                  least.height)));
    }
    marks.addAll(legend.marks(columns * pitch, TOP));
    return new Chart(
        title, width, (int) (TOP + Math.max(tall, legend.height()) + PADDING), List.copyOf(marks));
  }
}
