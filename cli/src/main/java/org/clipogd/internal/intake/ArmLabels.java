package org.clipogd.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.clipogd.internal.input.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * What a file calls its two arms. Case, stray spaces and the spelling of a number do not matter.
 */
public final class ArmLabels {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Zs}]+");

  private final String treated;
  private final String control;

  private ArmLabels(String treated, String control) {
    this.treated = treated;
    this.control = control;
  }

  /** The labels of --treated and --control, if either is given. */
  public static @Nullable ArmLabels of(@Nullable String treated, @Nullable String control) {
    if (treated == null && control == null) {
      return null;
    }
    if (treated == null || control == null) {
      throw BadInput.of("--treated and --control name the two arms together. Give both.");
    }
    if (key(treated).equals(key(control))) {
      throw BadInput.of(
          "--treated and --control are both %s. Name two arms.", BadInput.quote(treated));
    }
    return new ArmLabels(treated, control);
  }

  /** The same for all spellings of one label. */
  static String key(String label) {
    String text = SPACES.matcher(Cells.clean(label)).replaceAll(" ");
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^(-?\\d+)[.,]0+$", "$1");
  }

  /** 1 or 0 for a cell that names one of the two, else NaN. */
  double arm(String cell) {
    String key = key(cell);
    return key.equals(key(treated)) ? 1 : key.equals(key(control)) ? 0 : Double.NaN;
  }

  String of(int arm) {
    return arm == 1 ? treated : control;
  }
}
