package org.clipogd.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.clipogd.Message;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.message.Text;

/** Gathers the warnings about designs, and says each once, of all that it holds for. */
public final class DesignWarnings {
  private final boolean namesEstimators;

  /** The designs for which each warning holds, and the estimators under which it holds for each. */
  private final Map<Message, Map<String, List<String>>> subjects = new LinkedHashMap<>();

  public DesignWarnings(boolean namesEstimators) {
    this.namesEstimators = namesEstimators;
  }

  /** Adds what follows a design's name: where it holds, a colon, and the warning. */
  public void add(DesignSpec design, Message predicate) {
    subjects
        .computeIfAbsent(predicate, key -> new LinkedHashMap<>())
        .computeIfAbsent(design.text(), key -> new ArrayList<>())
        .add(design.estimator().text());
  }

  /** Returns the warnings in the order in which they first came up. */
  public List<Message> sentences() {
    return subjects.entrySet().stream()
        .<Message>map(each -> Text.of("%s%s", subject(each.getValue()), each.getKey()))
        .toList();
  }

  private String subject(Map<String, List<String>> estimators) {
    Map<String, List<String>> designs = new LinkedHashMap<>();
    estimators.forEach(
        (design, own) ->
            designs
                .computeIfAbsent(
                    namesEstimators ? " under " + listed(own) : "", key -> new ArrayList<>())
                .add(design));
    return designs.entrySet().stream()
        .map(each -> listed(each.getValue()) + each.getKey())
        .collect(Collectors.joining(", and ", estimators.size() > 1 ? "Each of " : "", ""));
  }

  private static String listed(List<String> names) {
    int last = names.size() - 1;
    return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
  }
}
