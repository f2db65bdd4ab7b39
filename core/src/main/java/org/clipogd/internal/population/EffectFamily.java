package org.clipogd.internal.population;

import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * Populations that differ only in their treated outcomes.
 *
 * @param least the least effect that one of them has
 * @param greatest the greatest
 * @param at gives the one that has an effect
 * @param <T> a population
 */
public record EffectFamily<T>(
    double least, double greatest, double controlMean, DoubleFunction<T> at) {
  static <T> EffectFamily<T> ofAnyEffect(double controlMean, DoubleFunction<T> at) {
    return new EffectFamily<>(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, controlMean, at);
  }

  /** The family of outcomes that are 0 or 1. */
  static <T> EffectFamily<T> ofRates(double controlRate, DoubleFunction<T> at) {
    return new EffectFamily<>(-controlRate, 1 - controlRate, controlRate, at);
  }

  <U> EffectFamily<U> map(Function<T, U> change) {
    return new EffectFamily<>(
        least, greatest, controlMean, effect -> change.apply(at.apply(effect)));
  }
}
