package org.clipogd.internal.serve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.clipogd.Message;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.message.Vocabulary;
import org.clipogd.internal.option.Option;
import org.clipogd.internal.option.Type;
import org.clipogd.internal.output.Json;
import org.jspecify.annotations.Nullable;

/**
 * Spells messages for the Python or the R package: options become arguments, and rows are counted
 * as the language counts.
 *
 * @param given the keys that the caller has used, which it hears again in place of other names
 */
record PackageVocabulary(boolean isR, Keys keys, Set<String> given) implements Vocabulary {
  private static final Pattern LITERAL = Pattern.compile("'.*'|[A-Z]+|-?\\d+(\\.\\d+)?(e-?\\d+)?");

  /** Makes the vocabulary of the language that a request names. */
  static PackageVocabulary of(@Nullable Object language, Keys keys, Set<String> given) {
    if (!"python".equals(language) && !"r".equals(language)) {
      throw Reason.INVALID_REQUEST.refusal(
          "language must be python or r, but is %s.", Text.quote(Json.compact(language)));
    }
    return new PackageVocabulary("r".equals(language), keys, given);
  }

  @Override
  public String option(String name, @Nullable String value) {
    if (name.equals("format") && value != null) {
      return "the result's tables";
    }
    // A message may name another command's option, as impute does of a pilot's.
    String key = name.replace('-', '_');
    Option<?> option = keys.find(key).or(() -> Keys.inAnyCommand(key)).orElse(null);
    if (option == null) {
      return key;
    }
    String argument =
        given.stream()
            .filter(own -> keys.find(own).equals(Optional.of(option)))
            .findFirst()
            .orElseGet(() -> keys.preferred(option));
    String equalSign = isR ? " = " : "=";
    if (option.type().kind() == Type.Kind.FLAG) {
      return argument + equalSign + (isR ? "TRUE" : "True");
    }
    return value == null
        ? argument
        : argument + equalSign + (LITERAL.matcher(value).matches() ? value : '"' + value + '"');
  }

  @Override
  public String separator() {
    return ", ";
  }

  @Override
  public String command(String name) {
    return (isR ? "clipogd_" : "") + name + "()";
  }

  @Override
  public String member(String name) {
    return isR
        ? "$" + (name.matches("[A-Za-z][\\w.]*") ? name : Text.quote(name))
        : Vocabulary.super.member(name);
  }

  @Override
  public String subscript(long row) {
    return "[" + (isR ? row + 1 : row) + "]";
  }

  @Override
  public String position(long row) {
    return isR ? "row " + (row + 1) : "position " + row;
  }

  /**
   * Adds the text in parts, with each row's index after its name, where a package puts the row's
   * label.
   */
  @Override
  public Map<String, Object> describe(Message message, String codeKey, String textKey) {
    Map<String, Object> fields = Vocabulary.super.describe(message, codeKey, textKey);
    Text text = (Text) message;
    List<String> spelled = text.in(this);
    List<Object> parts = new ArrayList<>();
    for (int i = 0; i < spelled.size(); i++) {
      parts.add(spelled.get(i));
      if (text.parts().get(i) instanceof Text.RowIndex index) {
        parts.add(index.row());
      }
    }
    if (parts.size() > spelled.size()) {
      fields.put("parts", parts);
    }
    return fields;
  }
}
