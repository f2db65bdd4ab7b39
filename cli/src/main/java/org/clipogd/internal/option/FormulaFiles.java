package org.clipogd.internal.option;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.TableReader;
import org.clipogd.internal.table.TextFile;

/** Gathers a command's formulas: from files, each named for its stem, and from a request. */
final class FormulaFiles {
  private FormulaFiles() {}

  static OwnFormulas read(List<Path> files, Inline inline) {
    Map<String, Formula> formulas = new LinkedHashMap<>();
    inline.formulas().forEach((name, text) -> formulas.put(name, Formula.parse(name, text)));
    for (Path file : files) {
      Formula formula = Formula.parse(file.toString(), text(file));
      String name =
          String.valueOf(file.getFileName())
              .replaceFirst("(?i)(?<=.)(\\." + formula.subject().noun() + ")?\\.[^.]*$", "");
      if (formulas.put(name, formula) != null) {
        throw Reason.CONFLICTING_OPTIONS.refusal(
            "Two formulas are named %s. Rename one, or keep one.", Text.quote(name));
      }
    }
    return new OwnFormulas(formulas);
  }

  private static String text(Path file) {
    if (file.toString().equals(TableReader.STANDARD_INPUT)) {
      throw Reason.UNREADABLE_FILE.refusal(
          "--formula needs a file, whose name names the formula. Save the text in one.");
    }
    String text =
        TextFile.read(file, Formula.MOST_BYTES).orElseThrow(() -> Formula.tooLong(file.toString()));
    if (text.indexOf(0) >= 0 || text.startsWith("{\\rtf")) {
      throw Reason.UNREADABLE_FILE.refusal(
          "%s is not plain text. Save the formula as plain text.", Text.quote(file));
    }
    return text;
  }
}
