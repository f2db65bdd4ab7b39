package org.clipogd.internal.message;

import com.google.errorprone.annotations.CompileTimeConstant;
import java.util.Locale;
import org.clipogd.Message;

/** Why a request failed. In lower case these are the codes of errors, so their names must stay. */
public enum Reason {
  INVALID_REQUEST,
  UNKNOWN_NAME,
  INVALID_VALUE,
  MISSING_OPTION,
  CONFLICTING_OPTIONS,
  PAST_LIMIT,
  UNREADABLE_FILE,
  INVALID_TABLE,
  INVALID_DATA,
  MISSING_VALUE,
  INVALID_FORMULA,
  INVALID_DESIGN,
  UNUSABLE_OUTPUT,
  UNUSABLE_CHECKPOINT,
  UNSUPPORTED_SYSTEM,
  OUT_OF_MEMORY,
  WRITE_FAILED,
  CLUSTER_FAILED,
  CANCELLED,
  INTERNAL_ERROR;

  /** Makes an error's message, which should name the cause and the remedy. */
  public Message message(@CompileTimeConstant String template, Object... arguments) {
    return Text.warning(name().toLowerCase(Locale.ROOT), template, arguments);
  }

  /** Makes the exception for a caller's mistake. */
  public BadInput refusal(@CompileTimeConstant String template, Object... arguments) {
    return new BadInput(message(template, arguments));
  }
}
