package org.clipogd.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          analyze  | PYTHON | Leave them out with --drop-missing.     | Leave them out with drop_missing=True.
          analyze  | R      | wrong: add --trials visitors.           | wrong: add trials = "visitors".
          analyze  | PYTHON | Add --unit 'user id'.                   | Add unit='user id'.
          analyze  | R      | Add --treated LABEL --control LABEL; so | Add treated = LABEL, control = LABEL; so
          analyze  | PYTHON | As --p 0.5, or with --p observed.       | As p=0.5, or with p="observed".
          analyze  | PYTHON | and --p names none.                     | and p names none.
          analyze  | PYTHON | At the next look, give --looks 0.3,0.6  | At the next look, give looks="0.3,0.6"
          analyze  | R      | The unit's '--p y[1]' isn't in y[1].    | The unit's '--p y[1]' isn't in y[2].
          analyze  | R      | position 2, column 1; first at [0].     | row 3, column 1; first in row 1.
          analyze  | R      | covariates['age'][0] is not in [0, 1]   | covariates$age[1] is not in [0, 1]
          simulate | PYTHON | With --estimator aipw it would          | With estimators="aipw" it would
          simulate | PYTHON | Leave --estimator out: see --help.      | Leave estimators out: see --help.
          simulate | R      | A design; see 'clipogd designs'.        | A design; see clipogd_designs().
          plan     | PYTHON | Invalid value for option '--max-rounds' | Invalid value for option max_rounds
          impute   | PYTHON | Name it with --treatment NAME.          | Name it with z=NAME.
          impute   | PYTHON | Give it as --pilot, with --lift 3%.     | Give it as pilot, with lift="3%".
          next     | R      | Give a file, or - for standard input; in serve, a file or y. | Give data, or y.
          """)
  void flagsBecomeArguments(String command, Language language, String text, String expected) {
    assertThat(new Wording(language, ServeCommand.keysOf(command), Set.of()).apply(text))
        .isEqualTo(expected);
  }

  @Test
  void anArgumentHasTheNameThatTheCallerUsed() {
    Wording words = new Wording(Language.PYTHON, ServeCommand.keysOf("analyze"), Set.of("outcome"));
    assertThat(words.apply("Choose --y NAME and --z NAME."))
        .isEqualTo("Choose outcome=NAME and z=NAME.");
  }
}
