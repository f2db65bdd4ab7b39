package org.clipogd.internal.command;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clipogd.Catalog;
import org.clipogd.Message;
import org.clipogd.Parameter;
import org.clipogd.internal.input.Spec;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.option.Type;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Field;
import org.clipogd.internal.output.ResultTable;
import org.clipogd.internal.report.Answer;

/** The commands that list the catalog, which is the very one that parses what users type. */
final class ListCommands {
  private static final String INDENT = "    ";

  private static final List<Field<Parameter>> PARAMETER =
      List.of(
          Field.of("name", Parameter::name),
          Field.of("default", Parameter::defaultValue),
          Field.of("meaning", Parameter::meaning));

  private ListCommands() {}

  static Answer answer(Request request, Catalog catalog) {
    String plural = request.command().word();
    String noun = plural.substring(0, plural.length() - 1);
    Catalog.Kind kind = Catalog.Kind.valueOf(noun.toUpperCase(Locale.ROOT));
    if (request.isGiven(RunOptions.SHOW)) {
      return formula(request.get(RunOptions.SHOW), kind, catalog);
    }
    List<Catalog.Item> items = catalog.items(kind);
    ResultTable<?> nested = table(items, item -> ResultTable.of(PARAMETER, item.parameters()));
    ResultTable<?> flat =
        table(
            items,
            item ->
                item.parameters().stream()
                    .map(ListCommands::setting)
                    .collect(Collectors.joining(",")));
    return new Answer(
        () -> Map.of(plural, nested),
        Map.of(Answer.RESULTS, flat),
        List.of(),
        () -> summary(items, noun),
        List::of);
  }

  private static ResultTable<?> table(
      List<Catalog.Item> items, Function<Catalog.Item, ?> parameters) {
    return ResultTable.of(
        List.of(
            Field.of("name", Catalog.Item::name),
            Field.of("summary", Catalog.Item::summary),
            Field.of("source", Catalog.Item::source),
            Field.of("parameters", parameters)),
        items);
  }

  private static Document summary(List<Catalog.Item> items, String option) {
    Document summary = new Document();
    for (Catalog.Item item : items) {
      summary
          .paragraph(item.name(), "")
          .paragraph(INDENT, item.summary())
          .paragraph(INDENT + "Source: ", item.source());
      for (Parameter parameter : item.parameters()) {
        summary.paragraph(
            String.format(Locale.ROOT, "%s  %-22s ", INDENT, setting(parameter)),
            parameter.meaning());
      }
      summary.gap();
    }
    return summary.paragraph(
        Text.of(
            "Write {%s=NAME}, or {%s=NAME:key=value,key=value}. Defaults are shown.",
            option, option));
  }

  private static String setting(Parameter parameter) {
    return parameter.name() + "=" + parameter.defaultValue();
  }

  /** Gives a formula that can be saved and loaded as it is. */
  private static Answer formula(String spec, Catalog.Kind kind, Catalog catalog) {
    boolean isDesign = kind == Catalog.Kind.DESIGN;
    String text =
        isDesign
            ? catalog
                .design(spec)
                .formulaText()
                .orElseThrow(
                    () ->
                        Reason.INVALID_DESIGN.refusal(
                            "No formula can state %s. A formula flips one coin in each round, from"
                                + " the outcomes that it was shown. Start from another design, such"
                                + " as clip-smt.",
                            Spec.nameIn(spec)))
            : catalog.measure(spec).formulaText();
    Optional<Message> warning =
        Text.warningIf(
            isDesign && spec.contains("="),
            "parameters_not_shown",
            "The formula has its own defaults. Set its parameters, batch and delay among them, in"
                + " {design}.");
    return Answer.ofRow(
        List.of(Field.of(Type.word(kind), row -> spec), Field.of("formula", row -> text)),
        spec,
        warning.stream().toList(),
        () -> new Document().code(text));
  }
}
