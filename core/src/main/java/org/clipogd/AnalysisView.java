package org.clipogd;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.internal.analysis.LogAnalysis;
import org.clipogd.internal.message.Text;

/**
 * A log's analysis as the API shows it. {@link Analysis} makes analyses too, so no internal class
 * may know it.
 */
record AnalysisView(LogAnalysis log) implements Analysis {
  @Override
  public double effect() {
    return log.result().estimate();
  }

  @Override
  public double effectStandardError() {
    return log.result().standardError();
  }

  @Override
  public Interval effectInterval() {
    return log.result().interval();
  }

  @Override
  public double pValue() {
    return log.result().pValue();
  }

  @Override
  public double bound() {
    return log.result().bound();
  }

  @Override
  public boolean stops() {
    return log.result().stops();
  }

  @Override
  public String method() {
    return log.result().method();
  }

  @Override
  public double treatedMean() {
    return log.result().arms().treated().mean();
  }

  @Override
  public double controlMean() {
    return log.result().arms().control().mean();
  }

  @Override
  public double lift() {
    return log.result().lift();
  }

  @Override
  public Interval liftInterval() {
    return log.result().liftInterval();
  }

  @Override
  public Map<String, Analysis> groups() {
    Map<String, Analysis> groups = new LinkedHashMap<>();
    log.parts().forEach((name, part) -> groups.put(name, new AnalysisView(part)));
    return Collections.unmodifiableMap(groups);
  }

  @Override
  public String estimator() {
    return log.estimator();
  }

  @Override
  public boolean hasFixedProbability() {
    return log.hasFixedProbability();
  }

  @Override
  public List<String> warnings() {
    return Text.texts(messages());
  }

  @Override
  public List<Message> messages() {
    return log.warnings();
  }

  @Override
  public long rounds() {
    return log.rounds();
  }

  @Override
  public long treatedRounds() {
    return log.treatedRounds();
  }

  @Override
  public double confidence() {
    return log.confidence();
  }

  @Override
  public double estimate() {
    return log.estimate();
  }

  @Override
  public double varianceBound() {
    return log.varianceBound();
  }

  @Override
  public Interval chebyshevInterval() {
    return log.chebyshevInterval();
  }

  @Override
  public Interval normalInterval() {
    return log.normalInterval();
  }

  @Override
  public Interval robustInterval() {
    return log.robustInterval();
  }
}
