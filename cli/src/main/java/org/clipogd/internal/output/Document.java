package org.clipogd.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.clipogd.Message;
import org.clipogd.internal.message.Text;

/** A result for people, built block by block. {@link Terminal} and {@link Html} render it. */
public final class Document {
  sealed interface Block {}

  /** A paragraph whose later lines align, in a terminal, under the end of its lead. */
  record Paragraph(String lead, Message body) implements Block {}

  record Heading(String text) implements Block {}

  record Notice(Message text) implements Block {}

  record Code(String text) implements Block {}

  record Table(ResultTable<?> table) implements Block {}

  record Image(String svg, String caption) implements Block {}

  record Gap() implements Block {}

  final List<Block> blocks = new ArrayList<>();

  public Document paragraph(Message text) {
    return add(new Paragraph("", text));
  }

  public Document paragraph(String text) {
    return paragraph("", text);
  }

  public Document paragraph(String lead, String text) {
    return paragraph(lead, Text.of("%s", text));
  }

  public Document paragraph(String lead, Message text) {
    return add(new Paragraph(lead, text));
  }

  public Document heading(String text) {
    return add(new Heading(text));
  }

  public Document notice(Message text) {
    return add(new Notice(text));
  }

  public Document code(String text) {
    return add(new Code(text));
  }

  /** Adds a table, after an empty line. */
  public <R> Document table(List<Field<R>> fields, List<R> rows) {
    return gap().add(new Table(ResultTable.of(fields, rows)));
  }

  public Document image(String svg, String caption) {
    return add(new Image(svg, caption));
  }

  public Document gap() {
    return add(new Gap());
  }

  public Document append(Document other) {
    blocks.addAll(other.blocks);
    return this;
  }

  /** Adds a key to the columns of its tables so far, and to no others. */
  public Document key() {
    Set<String> entries = new LinkedHashSet<>(List.of("Standard errors are in brackets."));
    for (Block block : blocks) {
      if (block instanceof Table shown) {
        shown.table.fields().stream()
            .filter(field -> !field.meaning().isEmpty())
            .forEach(
                field -> entries.add(Text.quote(field.heading()) + " is " + field.meaning() + "."));
      }
    }
    return gap().paragraph(String.join(" ", entries));
  }

  private Document add(Block block) {
    blocks.add(block);
    return this;
  }
}
