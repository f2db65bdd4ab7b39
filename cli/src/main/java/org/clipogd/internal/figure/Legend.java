package org.clipogd.internal.figure;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.internal.math.Division;
import org.jspecify.annotations.Nullable;

/**
 * Names every curve of a figure's panels. It takes as many columns and lines as that needs, and
 * cuts no label.
 */
final class Legend {
  private static final Font FONT = Panel.AXIS.deriveFont(13f);
  private static final Font HEADING = FONT.deriveFont(Font.BOLD);
  private static final int LINE = 19;
  private static final int SAMPLE = 34;
  private static final int MOST_COLUMNS = 4;

  /** A curve under its label, or with no curve the heading of a scale. */
  private record Line(String text, @Nullable Curve curve) {
    /** Whether it explains a kind of line, such as a prediction or a target. */
    boolean isGuide() {
      return curve != null && curve.pen().equals(Curve.Pen.NEUTRAL);
    }

    double width() {
      return curve == null
          ? Mark.Text.widest(Stream.of(text), HEADING)
          : SAMPLE + Panel.GAP + Mark.Text.widest(Stream.of(text), FONT);
    }
  }

  private final List<List<Line>> columns = new ArrayList<>();

  /** Lays out the labelled curves, within a height if a few columns allow that. */
  Legend(List<Curve> curves, double height) {
    List<Line> lines = lines(curves);
    int needed = Math.min(MOST_COLUMNS, Division.ceiling(lines.size(), (int) (height / LINE)));
    for (int column = 0; column < needed; column++) {
      int each = Division.ceiling(lines.size(), needed);
      columns.add(
          lines.subList(
              Math.min(lines.size(), column * each), Math.min(lines.size(), (column + 1) * each)));
    }
  }

  /** A label that several pens share, as "predicted" does, is shown once and in grey. */
  private static List<Line> lines(List<Curve> curves) {
    Map<String, Curve> byLabel = new LinkedHashMap<>();
    curves.stream()
        .filter(curve -> !curve.label().isEmpty())
        .forEach(
            curve ->
                byLabel.merge(
                    curve.label(),
                    curve,
                    (first, later) ->
                        first.pen().rgb() == later.pen().rgb()
                            ? first
                            : new Curve(
                                first.label(), Curve.Pen.NEUTRAL, first.style(), first.points())));
    Map<String, List<Line>> byScale = new LinkedHashMap<>();
    byLabel.forEach(
        (label, curve) -> {
          String lead = curve.pen().scale() + " = ";
          boolean isOnScale = label.startsWith(lead);
          byScale
              .computeIfAbsent(
                  isOnScale ? curve.pen().scale() : "",
                  scale -> new ArrayList<>(isOnScale ? List.of(new Line(scale, null)) : List.of()))
              .add(new Line(isOnScale ? label.substring(lead.length()) : label, curve));
        });
    // Under a heading, the curves that are on no scale would seem to belong to it.
    Map<Boolean, List<Line>> byIsGuide =
        Objects.requireNonNullElse(byScale.remove(""), List.<Line>of()).stream()
            .collect(Collectors.partitioningBy(Line::isGuide));
    List<Line> lines = new ArrayList<>(Objects.requireNonNull(byIsGuide.get(false)));
    byScale.values().forEach(lines::addAll);
    if (!byScale.isEmpty()) {
      lines.add(new Line("", null));
    }
    lines.addAll(Objects.requireNonNull(byIsGuide.get(true)));
    return lines;
  }

  double width() {
    return columns.stream().mapToDouble(Legend::width).sum();
  }

  private static double width(List<Line> column) {
    return 2 * Panel.GAP + column.stream().mapToDouble(Line::width).max().orElse(0);
  }

  double height() {
    return columns.isEmpty() ? 0 : columns.get(0).size() * LINE;
  }

  /** Its marks, from this corner on. */
  List<Mark> marks(double left, double top) {
    List<Mark> marks = new ArrayList<>();
    double from = left + 2 * Panel.GAP;
    for (List<Line> column : columns) {
      double level = top + LINE / 2.0;
      for (Line line : column) {
        if (line.curve == null) {
          marks.add(Mark.Text.beside(line.text, HEADING, from, level, Mark.Anchor.START));
        } else {
          marks.addAll(
              CurveStyles.sample(
                  line.curve,
                  new Rectangle2D.Double(from, level - Panel.GAP / 2.0, SAMPLE, Panel.GAP)));
          marks.add(
              Mark.Text.beside(
                  line.text, FONT, from + SAMPLE + Panel.GAP, level, Mark.Anchor.START));
        }
        level += LINE;
      }
      from += width(column);
    }
    return marks;
  }
}
