package org.clipogd.internal.command;

import java.util.Map;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.run.Context;

/** A command that {@code serve} can run. */
public interface Servable {
  /** Does the work, and returns the fields of the reply. */
  Map<String, Object> reply(Context context, Inline inline);
}
