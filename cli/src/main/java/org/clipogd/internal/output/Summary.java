package org.clipogd.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** An answer for people, built block by block, for a terminal or a notebook. Not thread-safe. */
public final class Summary {
  private sealed interface Block {
    String text();

    String html();
  }

  private record Paragraph(String lead, String body) implements Block {
    @Override
    public String text() {
      return Grid.wrap(lead, body);
    }

    @Override
    public String html() {
      return "<div>"
          + (lead.isBlank() ? "" : Html.element("b", "", lead.strip()))
          + Html.escape(body)
          + "</div>\n";
    }
  }

  private record Cells(List<List<String>> rows) implements Block {
    @Override
    public String text() {
      return Grid.align(rows);
    }

    @Override
    public String html() {
      return Html.table(rows);
    }
  }

  /** What is shown as it is. */
  private record Fixed(String text, String html) implements Block {}

  private static final Block GAP = new Fixed("\n", "<div style=\"height:0.7em\"></div>\n");

  private final List<Block> blocks = new ArrayList<>();

  Summary paragraph(String text) {
    return paragraph("", text);
  }

  /** Adds a paragraph whose later lines align under the end of its lead. */
  Summary paragraph(String lead, String text) {
    return add(new Paragraph(lead, text));
  }

  /** Adds rows, of which the first is the header. */
  Summary table(List<List<String>> rows) {
    return add(new Cells(rows));
  }

  Summary code(String text) {
    return add(new Fixed(text, Html.element("pre", "", text)));
  }

  Summary gap() {
    return add(GAP);
  }

  private Summary add(Block block) {
    blocks.add(block);
    return this;
  }

  /** A copy with other words in its paragraphs. */
  public Summary reworded(UnaryOperator<String> words) {
    Summary copy = new Summary();
    for (Block block : blocks) {
      copy.add(
          block instanceof Paragraph own ? new Paragraph(own.lead, words.apply(own.body)) : block);
    }
    return copy;
  }

  /** As text, within 100 columns. */
  public String text() {
    return blocks.stream().map(Block::text).collect(Collectors.joining());
  }

  /** As part of a page, whose styles it takes. */
  public String html() {
    return blocks.stream().map(Block::html).collect(Collectors.joining());
  }
}
