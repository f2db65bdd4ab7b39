package org.clipogd.internal.design;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clipogd.Parameter;
import org.clipogd.Policy;
import org.clipogd.PolicyException;
import org.clipogd.internal.estimator.AccumulatorLayout;
import org.clipogd.internal.estimator.AssignedRound;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.graph.Variable;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.jspecify.annotations.Nullable;

/**
 * A user's {@link Policy} as a rule, with every call checked.
 *
 * @param design the name under which a failure is reported
 */
public record PolicyRule(
    String design,
    Supplier<? extends Policy> factory,
    Map<String, Double> parameters,
    long rounds,
    AccumulatorLayout accumulatorLayout)
    implements Rule {

  /** The design's slot where a tile puts what the policy answers. */
  public static final int PROBABILITY = 0;

  /** The slots where it finds what to tell the policy. */
  public static final int ARM = PROBABILITY + 1;

  public static final int OUTCOME = ARM + 1;

  /** Names must survive specs, CSV cells and shells as they are. */
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_.-]{0,63}");

  /** The catalog entry of a user's design, which one policy from the factory describes. */
  public static Entry<RuleFactory> entry(Supplier<? extends Policy> factory) {
    Policy sample = Objects.requireNonNull(factory.get(), "factory returned null");
    String name = checkName("A policy's name", sample.name());
    List<Parameter> declared =
        new TreeMap<>(sample.defaults())
            .entrySet().stream()
                .map(
                    each ->
                        new Parameter(
                            checkName("A parameter of " + name, each.getKey()),
                            each.getValue().toString(),
                            ""))
                .toList();
    return new Entry<>(
        name,
        "A user's design.",
        sample.getClass().getName(),
        declared,
        given -> {
          Map<String, Double> values =
              declared.stream()
                  .map(Parameter::name)
                  .collect(Collectors.toUnmodifiableMap(key -> key, given::real));
          return (rounds, best) ->
              new PolicyRule(name, factory, values, rounds, AccumulatorLayout.DEFAULT);
        });
  }

  private static String checkName(String field, String name) {
    if (!NAME.matcher(name).matches()) {
      throw Reason.INVALID_DESIGN.refusal(
          "%s is %s. It must start with a letter, and hold up to 64 letters, digits, '-', '_' or"
              + " '.'.",
          field, Text.quote(name));
    }
    return name;
  }

  @Override
  public Statement statement() {
    return round -> {
      Value zero = round.constant(0);
      Variable probability = round.state(zero);
      Variable arm = round.output();
      Variable outcome = round.output();
      AssignedRound flip =
          round.flip(round.clip(probability.get(), zero, round.constant(1))).flip();
      arm.set(flip.z());
      outcome.set(flip.y());
    };
  }

  @Override
  public Rule under(AccumulatorLayout other) {
    return new PolicyRule(design, factory, parameters, rounds, other);
  }

  @Override
  public double[] arguments() {
    return accumulatorLayout.arguments(List.of());
  }

  @Override
  public int delay() {
    return 0;
  }

  @Override
  public RuleTraits traits() {
    return RuleTraits.CLOSED;
  }

  @Override
  public Checked start(long replication) {
    try {
      Policy policy = factory.get();
      policy.start(rounds, parameters);
      return new Checked(policy, policy.memory(), replication);
    } catch (Throwable e) {
      throw threw(replication, 0, e);
    }
  }

  private PolicyException threw(long replication, long t, Throwable cause) {
    if (cause instanceof OutOfMemoryError exhausted) {
      throw exhausted;
    }
    return new PolicyException(design, replication, t, "it threw " + cause, cause);
  }

  /** Catches every throwable, since other JVM languages throw checked exceptions undeclared. */
  public final class Checked implements RuleState {
    private final Policy policy;
    private final double @Nullable [] memory;
    private final long replication;

    Checked(Policy policy, double @Nullable [] memory, long replication) {
      this.policy = policy;
      this.memory = memory;
      this.replication = replication;
    }

    @Override
    public double probability(long t, double[] features) {
      return probability(t);
    }

    /** P_t. A policy is told nothing of the unit. */
    public double probability(long t) {
      double p;
      try {
        p = policy.treatmentProbability(t);
      } catch (Throwable e) {
        throw threw(replication, t, e);
      }
      return Positivity.check(design, replication, t, p);
    }

    @Override
    public void observe(long t, boolean treated, double y) {
      try {
        policy.observe(treated, y);
      } catch (Throwable e) {
        throw threw(replication, t, e);
      }
    }

    /** The very array that holds all that the policy remembers, or null if it cannot be saved. */
    public double @Nullable [] memory() {
      return memory;
    }
  }
}
