package org.clipogd.internal.output;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a study is about, for its output.
 *
 * @param population the population in words, labelled if it is synthetic
 * @param hasNewUnits whether they are fresh or redrawn
 * @param request all that is needed to run it again; made on demand, as it digests the data
 * @param warnings what came up before the study, such as dropped rows
 */
public record StudyDescription(
    String population,
    boolean isSynthetic,
    boolean hasNewUnits,
    double confidence,
    Supplier<Map<String, Object>> request,
    List<String> warnings) {}
