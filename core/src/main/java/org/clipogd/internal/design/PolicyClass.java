package org.clipogd.internal.design;

import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.util.function.Supplier;
import org.clipogd.Policy;
import org.clipogd.internal.message.Reason;

/**
 * Makes policies with a class's public constructor. Unlike a lambda, it can be sent to a cluster.
 */
public record PolicyClass(Class<? extends Policy> type) implements Supplier<Policy>, Serializable {

  @Override
  public Policy get() {
    try {
      return type.getConstructor().newInstance();
    } catch (InvocationTargetException e) {
      throw Reason.INVALID_DESIGN.refusal(
          "The constructor of policy %s threw %s.", type.getName(), String.valueOf(e.getCause()));
    } catch (ReflectiveOperationException e) {
      throw Reason.INVALID_DESIGN.refusal(
          "policy %s must be a public class with a public constructor that takes no arguments.",
          type.getName());
    }
  }
}
