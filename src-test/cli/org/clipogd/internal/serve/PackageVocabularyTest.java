package org.clipogd.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.message.Vocabulary;
import org.clipogd.internal.option.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackageVocabularyTest {
  private static Vocabulary of(String language, Command command, String... given) {
    return PackageVocabulary.of(language, Keys.of(command), Set.of(given));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ANALYZE  | python | Leave them out with {drop-missing}.     | Leave them out with drop_missing=True.
          ANALYZE  | r      | wrong: add {trials=visitors}.           | wrong: add trials = "visitors".
          ANALYZE  | r      | Add {treated=LABEL} {control=LABEL}; so | Add treated = LABEL, control = LABEL; so
          ANALYZE  | python | As {p=0.5}, or with {p=observed}.       | As p=0.5, or with p="observed".
          ANALYZE  | python | and {p} names none.                     | and p names none.
          ANALYZE  | python | At the next look, give {looks=0.3,0.6}  | At the next look, give looks="0.3,0.6"
          SIMULATE | python | With {estimator=aipw} it would          | With estimators="aipw" it would
          SIMULATE | python | Leave {estimator} out: see --help.      | Leave estimators out: see --help.
          SIMULATE | r      | A design; see {designs()}.              | A design; see clipogd_designs().
          PLAN     | python | {max-rounds} must be a number           | max_rounds must be a number
          IMPUTE   | python | Name it with {treatment=NAME}.          | Name it with z=NAME.
          IMPUTE   | python | Give it as {pilot}, with {lift=3%%}.    | Give it as pilot, with lift="3%".
          NEXT     | r      | {file} is given twice.                  | data is given twice.
          """)
  void optionsBecomeArguments(Command command, String language, String template, String expected) {
    assertThat(of(language, command).spell(Text.of(template))).isEqualTo(expected);
  }

  @Test
  void anArgumentHasTheNameThatTheCallerUsed() {
    assertThat(
            of("python", Command.ANALYZE, "outcome")
                .spell(Text.of("Choose {y=NAME} and {z=NAME}, or {unit=%s}.", "'user id'")))
        .isEqualTo("Choose outcome=NAME and z=NAME, or unit='user id'.");
  }

  @Test
  void rowsAreCountedAsTheLanguageCountsAndMarkedForItsLabels() {
    Text text = Text.of("%s and %s", Text.element("y", 1), Text.position(2));

    assertThat(of("python", Command.ANALYZE).spell(text)).isEqualTo("y[1] and position 2");
    assertThat(of("r", Command.ANALYZE).describe(text, "code", "text"))
        .containsEntry("text", "y[2] and row 3")
        .containsEntry("parts", List.of("y", "[2]", 1L, " and ", "row 3", 2L));
  }

  @Property(seed = "1", tries = 200)
  void aUsersTextIsNeverRewritten(
      @ForAll
          @StringLength(max = 30)
          @Chars({'{', '}', '%', 's', '-', 'p', '[', '1', ']', '\'', ' ', '=', '$', '\\'})
          String own) {
    for (Vocabulary words :
        List.of(of("python", Command.ANALYZE), of("r", Command.ANALYZE), Vocabulary.COMMAND_LINE)) {
      assertThat(words.spell(Text.of("In %s: {unit=%s}", Text.of("%s", own), own)))
          .startsWith("In " + own + ": ")
          .containsSubsequence(": ", "unit", own);
    }
  }
}
