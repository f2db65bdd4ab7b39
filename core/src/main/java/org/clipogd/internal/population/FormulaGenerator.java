package org.clipogd.internal.population;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.clipogd.Message;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.formula.FormulaSpec;
import org.clipogd.internal.formula.Names;
import org.clipogd.internal.graph.Bindings;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.CompensatedSums;
import org.clipogd.internal.math.Streams;
import org.clipogd.internal.math.UnitStreams;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.jspecify.annotations.Nullable;

/** A law that a formula states. Immutable, but for the sums of its effects that it keeps. */
final class FormulaGenerator implements Generator {
  private static final long MEASURED_UNITS = 1_000_000;

  private static final long UNSETTLED = 0;

  /** The effect draws nothing. */
  private static final UnitStreams NO_STREAMS = new UnitStreams(Streams.Purpose.POPULATION, 0, 0);

  private final Law law;
  private final long horizon;

  /** This is null while the scalar code is in use. */
  private final transient @Nullable CompiledProgram vectors;

  /**
   * What a formula's generators share, whatever their horizons and compiled code.
   *
   * @param effect has no result if the formula states none
   * @param excesses by the horizon and the units, since each takes a pass over the rounds
   */
  private record Law(
      FormulaSpec source,
      UnitProgram units,
      UnitProgram effect,
      Features features,
      boolean readsHorizon,
      Map<List<Long>, Double> excesses)
      implements Serializable {}

  private FormulaGenerator(Law law, long horizon, @Nullable CompiledProgram vectors) {
    this.law = law;
    this.horizon = horizon;
    this.vectors = vectors;
  }

  static FormulaGenerator of(FormulaSpec source) {
    Stream<String> features = Features.numbered(Limits.FEATURES, Limits.FEATURES).names().stream();
    UnitProgram units =
        UnitProgram.of(
            source,
            Stream.concat(Stream.of(Names.TREATED_OUTCOME, Names.CONTROL_OUTCOME), features));
    UnitProgram effect = UnitProgram.of(source, Stream.of(Names.EFFECT));
    Function<String, List<String>> named =
        letter -> units.results.stream().filter(name -> name.startsWith(letter)).toList();
    Law law =
        new Law(
            source,
            units,
            effect,
            new Features(named.apply("x"), named.apply("g")),
            units.reads(UnitProgram.HORIZON) || effect.reads(UnitProgram.HORIZON),
            new ConcurrentHashMap<>());
    return new FormulaGenerator(law, UNSETTLED, null);
  }

  private String name() {
    return law.source.name();
  }

  @Override
  public List<Message> warnings() {
    return law.source.warnings();
  }

  @Override
  public boolean readsHorizon() {
    return law.readsHorizon;
  }

  @Override
  public FormulaGenerator at(long rounds) {
    return new FormulaGenerator(law, readsHorizon() ? rounds : UNSETTLED, vectors);
  }

  @Override
  public Optional<Program> program() {
    return Optional.of(law.units.program);
  }

  @Override
  public FormulaGenerator on(CompiledProgram compiled) {
    return new FormulaGenerator(law, horizon, compiled);
  }

  @Override
  public boolean hasLastingEffect() {
    return false;
  }

  @Override
  public void checkEffectIsKnown(LongFunction<PopulationMoments> measure) {
    if (!statesEffect()) {
      PopulationMoments measured = measure.apply(MEASURED_UNITS);
      throw Reason.INVALID_VALUE.refusal(
          "The population %s does not state its effect, against which fresh or redrawn units and"
              + " plans are judged. Add a line 'effect = ...' with the expected y1 - y0 of round t."
              + " Over a million units it measures %s, with a standard error of %s.",
          Text.quote(name()),
          Numbers.rounded(measured.ate(), 4),
          Numbers.rounded(measured.spread().errorOfEffect(MEASURED_UNITS), 2));
    }
  }

  private boolean statesEffect() {
    return !law.effect.results.isEmpty();
  }

  @Override
  public Features features() {
    return law.features;
  }

  @Override
  public boolean isStationary() {
    return !law.source.formula().reads(Names.ROUND) && !readsHorizon();
  }

  @Override
  public void fill(Units units, UnitStreams random) {
    run(
        law.units,
        random,
        units.before(),
        units.before() + units.count(),
        (columns, before, count) -> {
          for (int result = 0; result < law.units.results.size(); result++) {
            System.arraycopy(
                columns[UnitProgram.FIRST_RESULT + result],
                0,
                units.column(result),
                (int) (before - units.before()),
                count);
          }
        });
  }

  @Override
  public LaneUnit draw(Variates random, Bindings given) {
    UnitProgram.evaluate(law.source, random, given.argument((double) horizon), given::argument);
    List<Value> results = law.units.results.stream().map(random::of).toList();
    return new LaneUnit(results.get(0), results.get(1), results.subList(2, results.size()));
  }

  @Override
  public void check(Units units) {
    double[][] columns = new double[UnitProgram.FIRST_RESULT + law.units.results.size()][];
    for (int result = 0; result < law.units.results.size(); result++) {
      columns[UnitProgram.FIRST_RESULT + result] = units.column(result);
    }
    Optional<BadInput> fault =
        firstFault(law.units.results, columns, units.before(), units.count());
    if (fault.isPresent()) {
      throw fault.get();
    }
  }

  /** Returns the mean effect of the first round, from which {@link #excessEffect} counts. */
  @Override
  public double effect() {
    return sumOfEffects(1, 0);
  }

  @Override
  public double excessEffect(long units) {
    return law.effect.reads(UnitProgram.ROUND)
        ? law.excesses.computeIfAbsent(
            List.of(horizon, units), key -> sumOfEffects(units, effect()))
        : 0;
  }

  private double sumOfEffects(long units, double origin) {
    CompensatedSums total = new CompensatedSums(1);
    run(
        law.effect,
        NO_STREAMS,
        0,
        units,
        (columns, before, count) -> {
          double[] effects = columns[UnitProgram.FIRST_RESULT];

          double sum = 0;
          for (int i = 0; i < count; i++) {
            sum += effects[i] - origin;
          }
          total.add(0, sum);
        });
    return total.get(0);
  }

  /** Hands over the results of some rounds, unless a unit cannot have them. */
  private void run(
      UnitProgram program, UnitStreams random, long start, long end, UnitProgram.Taker taker) {
    if (readsHorizon() && horizon == UNSETTLED) {
      throw new IllegalStateException(name() + " has not been given its horizon.");
    }
    CompiledProgram compiled =
        vectors != null && program.equals(law.units) ? vectors : program.scalar();
    program.run(
        compiled,
        random,
        horizon,
        start,
        end,
        (columns, before, count) -> {
          Optional<BadInput> fault = firstFault(program.results, columns, before, count);
          if (fault.isPresent()) {
            // Threads fill stretches in any order, so an earlier fault may be yet to be found.
            run(program, random, 0, start, (earlier, from, length) -> {});
            throw fault.get();
          }
          taker.take(columns, before, count);
        });
  }

  private Optional<BadInput> firstFault(
      List<String> names, double[][] columns, long before, int count) {
    BadInput fault = null;
    int end = count;
    for (int result = 0; result < names.size(); result++) {
      boolean isGroup = names.get(result).startsWith("g");
      double[] values = columns[UnitProgram.FIRST_RESULT + result];
      int at = soundValues(values, end, isGroup);
      if (at < end) {
        end = at;
        fault =
            Reason.INVALID_FORMULA.refusal(
                "The population %s gives %s = %s in round %,d. %s",
                Text.quote(name()),
                names.get(result),
                values[at],
                before + at + 1,
                remedy(isGroup, values[at]));
      }
    }
    return Optional.ofNullable(fault);
  }

  /** How many of the first values a unit can have. */
  private static int soundValues(double[] values, int count, boolean isGroup) {
    for (int i = 0; i < count; i++) {
      if (isGroup ? values[i] * (values[i] - 1) != 0 : !Limits.isOutcome(values[i])) {
        return i;
      }
    }
    return count;
  }

  private static String remedy(boolean isGroup, double value) {
    if (isGroup) {
      return "A group is 1 or 0, so set it to a comparison, such as uniform() < 0.3.";
    }
    return Double.isNaN(value)
        ? "Look for 0/0, a root or logarithm of a negative number, or degrees of freedom that are"
            + " not above 0."
        : "That is past the limit of 1e50. Rescale it, or bound it with clip.";
  }
}
