"""The commands. SignaturesTest writes this file from the table of options."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Literal, NoReturn

from ._call import call
from ._result import Result
from ._types import Column, Columns, Data, File, Files, Label, Numbers, Spec, Specs, Sweeps


def simulate(
    data: Data | None = None,
    *,
    y1: Column | None = None,
    y0: Column | None = None,
    pilot: Data | None = None,
    effect: float | None = None,
    lift: float | str | None = None,
    p: Column | float | None = None,
    p_by: Column | None = None,
    probability_of: Literal["treatment", "assigned"] | None = None,
    z: Column | None = None,
    treatment: Column | None = None,
    y: Column | None = None,
    outcome: Column | None = None,
    treated: Label | None = None,
    control: Label | None = None,
    event: Label | None = None,
    missing_as: float | None = None,
    count: Column | None = None,
    trials: Column | None = None,
    per: Column | None = None,
    unit: Column | None = None,
    per_unit: Literal["mean", "sum", "max"] | None = None,
    sheet: str | None = None,
    drop_missing: bool = False,
    decimal: Literal["point", "comma"] | None = None,
    covariates: Columns | None = None,
    groups: Columns | None = None,
    population: Specs | None = None,
    population_seed: int | None = None,
    normalize: bool = False,
    rescale: bool = False,
    resample: bool = False,
    swap_first: int | float | None = None,
    fresh: bool = False,
    redraw: bool = False,
    designs: Specs | None = None,
    estimators: Specs | None = None,
    formula: Files | None = None,
    formulas: Mapping[str, str] | None = None,
    plugin: Files | None = None,
    measures: Specs | None = None,
    sweep: Sweeps | None = None,
    best: str | None = None,
    rounds: int | float | None = None,
    reps: int | float | None = None,
    path: int | float | None = None,
    alternative: Literal["two-sided", "greater", "less"] | None = None,
    margin: float | None = None,
    test: Literal["analyze", "robust"] | None = None,
    looks: Numbers | None = None,
    stop: Spec | None = None,
    futility: float | None = None,
    seed: int | None = None,
    confidence: float | None = None,
    threads: int | float | None = None,
    kernel: Literal["auto", "vector", "scalar"] | None = None,
    samples: bool | File | None = None,
    out: File | None = None,
    progress: bool = True,
    **synonyms: NoReturn,
) -> Result:
    """Compare designs on one population at one horizon.

    With no options: bernoulli, neyman and clip-ogd on a synthetic population.

    Args:
        data: A data frame, or the path of a file. A table of potential outcomes: text, .gz or .xlsx.
        y1: Its column of outcomes under treatment, by name or position. With no table, the values themselves.
        y0: Its column of outcomes under control. With no table, the values themselves.
        pilot: A data frame, or the path of a file. A finished experiment instead, or data with no arms, read as
            analyze reads it. Units are drawn like its own.
        effect: The pilot's effect, in place of the one that it showed.
        lift: That effect as a share of the controls' mean: 3% or 0.03.
        p: The experiment's column of probabilities, by name or position; or a constant, such as 0.5 or 2/3; or
            observed, for the treated share of its units. With no table, the values themselves.
        p_by: The probability is the treated share of the units with one value there: a wave, a day, a site or a
            block. With no table, the values themselves.
        probability_of: Whose probability the column holds: the treated arm's, or that of the assigned arm.
            Default: treatment.
        z: The experiment's column of arms. With no table, the values themselves.
        treatment: Another name for z.
        y: The experiment's column of outcomes. With no table, the values themselves.
        outcome: Another name for y.
        treated: What the table calls the treated arm. Rows of third arms are left out.
        control: What it calls the control arm. Of two labels, either is enough.
        event: For outcomes that are text: the one that counts as 1. All others are 0.
        missing_as: What an empty outcome means, such as 0 for no purchase.
        count: Each row stands for so many units. With no table, the values themselves.
        trials: Each row stands for so many units, and its outcome is how many converted. With no table, the
            values themselves.
        per: The result is the outcomes' sum over this column's, such as clicks per view. Each row, or each
            unit, is one unit. With no table, the values themselves.
        unit: Rows with one value there are one unit, such as a user. Several columns can name a unit together.
            With no table, the values themselves.
        per_unit: How a unit's rows become its outcome. Default: mean, and with per sum.
        sheet: The sheet of an .xlsx workbook.
        drop_missing: Drop and count the rows with a missing or non-numeric value.
        decimal: The decimal mark, where the numbers leave it in doubt.
        covariates: A column of numbers, known before the assignment: for ols, ridge and a formula's x1, x2, ...
            Up to 8. Names of columns, or values by their names.
        groups: A column of 0 or 1, or of categories with a group for each: for the groups' results, mgate and a
            formula's g1, g2, ... Up to 8, and in analyze 100. Names of columns, or values by their names.
        population: A generated population instead; see populations(). Default: your formula, or
            microfinance-like, which is synthetic. One or several. {NAME: {key: values}} gives one for each
            value, and the rows say which.
        population_seed: Fixes a generated or resampled population. Default: 0.
        normalize: Map the file's outcomes to [0, 1]. That shifts them too, which matters under ht.
        rescale: Divide them by the larger arm's root mean square. That changes no ratio.
        resample: Draw the file's rows with replacement, so that T may exceed its length.
        swap_first: Exchange the two outcomes of the first N units. Default: 0.
        fresh: Draw new units for every replication, and estimate the population's true effect. A file must be
            resampled.
        redraw: Draw new units for every 16 replications. That needs more of them than fresh units do.
        designs: A design, such as clip-ogd:step=0.25; see designs(). One or several. {NAME: {key: values}}
            gives one for each value, and the rows say which.
        estimators: ht, aipw, hajek, means, ols, ridge or stabilized; see estimators(). Default: ht; for plan
            and analyze hajek, or ols with covariates. One or several. {NAME: {key: values}} gives one for each
            value, and the rows say which.
        formula: A design, population or measure of your own, named for the file. One or several.
        formulas: Such formulas as text, by their names.
        plugin: Load your own designs in Java. One or several.
        measures: A built-in measure, such as allocation, or the parameters of your own; see measures(). One or
            several. {NAME: {key: values}} gives one for each value, and the rows say which.
        sweep: Vary a parameter of the designs, population, estimators or measures: step=0.05,0.1,0.2, or
            rate1=0.05..0.08:7 for seven values, or step=0.02..2:12log. Write clip-ogd.step for one design.
            Several give every combination. They can also come by name, as in {"step": [0.1, 0.2]}.
        best: The field or report whose least value makes a swept design the best, or max:FIELD for its
            greatest. Default: the variance, or a plan's sample size.
        rounds: The horizon. Default: the file's length, or 17334.
        reps: Replications in each row. Default: 50000, and for scale 256.
        path: Also read every report at N evenly spaced rounds. With no other report it takes the measure
            allocation.
        alternative: What the test is to show of the effect. Default: two-sided.
        margin: For non-inferiority, the loss that is acceptable: greater then means above -M, and less below M.
            Default: 0.
        test: The test's interval: the one that suits the estimator and the outcomes, as analyze picks it, or
            always the robust one. Default: analyze.
        looks: Look at the runs K times, or after shares of their units, such as 0.2,0.45,0.7,1. For analyze,
            the shares of the earlier looks.
        stop: When to stop at a look: obrien-fleming, pocock, anytime:at=0.5 or naive. Default: obrien-fleming.
        futility: Also stop at a look where the predictive power is below this, such as 0.1.
        seed: Fixes the coin flips, or what impute draws. Default: 1.
        confidence: The level of the intervals. Default: 0.95.
        threads: How many threads work. It never changes a result. Default: one for each core.
        kernel: The code that plays the rounds. It never changes a result. Default: auto.
        samples: True gives a row for each replication, as the result's samples. A path writes them there.
        out: Write the results, the report and a checkpoint here. The same command resumes.
        progress: Whether long work draws a bar.
        **synonyms: The other names that a request to ``clipogd serve`` may have.
    """
    return call("simulate", locals())


def scale(
    data: Data | None = None,
    *,
    y1: Column | None = None,
    y0: Column | None = None,
    pilot: Data | None = None,
    effect: float | None = None,
    lift: float | str | None = None,
    p: Column | float | None = None,
    p_by: Column | None = None,
    probability_of: Literal["treatment", "assigned"] | None = None,
    z: Column | None = None,
    treatment: Column | None = None,
    y: Column | None = None,
    outcome: Column | None = None,
    treated: Label | None = None,
    control: Label | None = None,
    event: Label | None = None,
    missing_as: float | None = None,
    count: Column | None = None,
    trials: Column | None = None,
    per: Column | None = None,
    unit: Column | None = None,
    per_unit: Literal["mean", "sum", "max"] | None = None,
    sheet: str | None = None,
    drop_missing: bool = False,
    decimal: Literal["point", "comma"] | None = None,
    covariates: Columns | None = None,
    groups: Columns | None = None,
    population: Specs | None = None,
    population_seed: int | None = None,
    normalize: bool = False,
    rescale: bool = False,
    resample: bool = False,
    swap_first: int | float | None = None,
    fresh: bool = False,
    redraw: bool = False,
    designs: Specs | None = None,
    estimators: Specs | None = None,
    formula: Files | None = None,
    formulas: Mapping[str, str] | None = None,
    plugin: Files | None = None,
    measures: Specs | None = None,
    sweep: Sweeps | None = None,
    best: str | None = None,
    rounds: Numbers | None = None,
    points: int | float | None = None,
    reps: int | float | None = None,
    precision: float | None = None,
    alternative: Literal["two-sided", "greater", "less"] | None = None,
    margin: float | None = None,
    test: Literal["analyze", "robust"] | None = None,
    looks: Numbers | None = None,
    stop: Spec | None = None,
    futility: float | None = None,
    seed: int | None = None,
    confidence: float | None = None,
    threads: int | float | None = None,
    kernel: Literal["auto", "vector", "scalar"] | None = None,
    out: File | None = None,
    progress: bool = True,
    **synonyms: NoReturn,
) -> Result:
    """See how regret grows over many horizons, with fitted slopes and a report.

    The default designs are bernoulli and clip-ogd.

    Args:
        data: A data frame, or the path of a file. A table of potential outcomes: text, .gz or .xlsx.
        y1: Its column of outcomes under treatment, by name or position. With no table, the values themselves.
        y0: Its column of outcomes under control. With no table, the values themselves.
        pilot: A data frame, or the path of a file. A finished experiment instead, or data with no arms, read as
            analyze reads it. Units are drawn like its own.
        effect: The pilot's effect, in place of the one that it showed.
        lift: That effect as a share of the controls' mean: 3% or 0.03.
        p: The experiment's column of probabilities, by name or position; or a constant, such as 0.5 or 2/3; or
            observed, for the treated share of its units. With no table, the values themselves.
        p_by: The probability is the treated share of the units with one value there: a wave, a day, a site or a
            block. With no table, the values themselves.
        probability_of: Whose probability the column holds: the treated arm's, or that of the assigned arm.
            Default: treatment.
        z: The experiment's column of arms. With no table, the values themselves.
        treatment: Another name for z.
        y: The experiment's column of outcomes. With no table, the values themselves.
        outcome: Another name for y.
        treated: What the table calls the treated arm. Rows of third arms are left out.
        control: What it calls the control arm. Of two labels, either is enough.
        event: For outcomes that are text: the one that counts as 1. All others are 0.
        missing_as: What an empty outcome means, such as 0 for no purchase.
        count: Each row stands for so many units. With no table, the values themselves.
        trials: Each row stands for so many units, and its outcome is how many converted. With no table, the
            values themselves.
        per: The result is the outcomes' sum over this column's, such as clicks per view. Each row, or each
            unit, is one unit. With no table, the values themselves.
        unit: Rows with one value there are one unit, such as a user. Several columns can name a unit together.
            With no table, the values themselves.
        per_unit: How a unit's rows become its outcome. Default: mean, and with per sum.
        sheet: The sheet of an .xlsx workbook.
        drop_missing: Drop and count the rows with a missing or non-numeric value.
        decimal: The decimal mark, where the numbers leave it in doubt.
        covariates: A column of numbers, known before the assignment: for ols, ridge and a formula's x1, x2, ...
            Up to 8. Names of columns, or values by their names.
        groups: A column of 0 or 1, or of categories with a group for each: for the groups' results, mgate and a
            formula's g1, g2, ... Up to 8, and in analyze 100. Names of columns, or values by their names.
        population: A generated population instead; see populations(). Default: your formula, or
            microfinance-like, which is synthetic. One or several. {NAME: {key: values}} gives one for each
            value, and the rows say which.
        population_seed: Fixes a generated or resampled population. Default: 0.
        normalize: Map the file's outcomes to [0, 1]. That shifts them too, which matters under ht.
        rescale: Divide them by the larger arm's root mean square. That changes no ratio.
        resample: Draw the file's rows with replacement, so that T may exceed its length.
        swap_first: Exchange the two outcomes of the first N units. Default: 0.
        fresh: Draw new units for every replication, and estimate the population's true effect. A file must be
            resampled.
        redraw: Draw new units for every 16 replications. That needs more of them than fresh units do.
        designs: A design, such as clip-ogd:step=0.25; see designs(). One or several. {NAME: {key: values}}
            gives one for each value, and the rows say which.
        estimators: ht, aipw, hajek, means, ols, ridge or stabilized; see estimators(). Default: ht; for plan
            and analyze hajek, or ols with covariates. One or several. {NAME: {key: values}} gives one for each
            value, and the rows say which.
        formula: A design, population or measure of your own, named for the file. One or several.
        formulas: Such formulas as text, by their names.
        plugin: Load your own designs in Java. One or several.
        measures: A built-in measure, such as allocation, or the parameters of your own; see measures(). One or
            several. {NAME: {key: values}} gives one for each value, and the rows say which.
        sweep: Vary a parameter of the designs, population, estimators or measures: step=0.05,0.1,0.2, or
            rate1=0.05..0.08:7 for seven values, or step=0.02..2:12log. Write clip-ogd.step for one design.
            Several give every combination. They can also come by name, as in {"step": [0.1, 0.2]}.
        best: The field or report whose least value makes a swept design the best, or max:FIELD for its
            greatest. Default: the variance, or a plan's sample size.
        rounds: The horizons: 500,1000,5000 or 1e3..1e8. Default: 1e3..1e6, or the last two decades of a file
            that is not resampled.
        points: Log-spaced horizons in a range. Default: two a decade.
        reps: Replications in each row. Default: 50000, and for scale 256.
        precision: Add replications, up to reps, until the regret's standard error is this share of it.
        alternative: What the test is to show of the effect. Default: two-sided.
        margin: For non-inferiority, the loss that is acceptable: greater then means above -M, and less below M.
            Default: 0.
        test: The test's interval: the one that suits the estimator and the outcomes, as analyze picks it, or
            always the robust one. Default: analyze.
        looks: Look at the runs K times, or after shares of their units, such as 0.2,0.45,0.7,1. For analyze,
            the shares of the earlier looks.
        stop: When to stop at a look: obrien-fleming, pocock, anytime:at=0.5 or naive. Default: obrien-fleming.
        futility: Also stop at a look where the predictive power is below this, such as 0.1.
        seed: Fixes the coin flips, or what impute draws. Default: 1.
        confidence: The level of the intervals. Default: 0.95.
        threads: How many threads work. It never changes a result. Default: one for each core.
        kernel: The code that plays the rounds. It never changes a result. Default: auto.
        out: Write the results, the report and a checkpoint here. The same command resumes.
        progress: Whether long work draws a bar.
        **synonyms: The other names that a request to ``clipogd serve`` may have.
    """
    return call("scale", locals())


def plan(
    data: Data | None = None,
    *,
    y1: Column | None = None,
    y0: Column | None = None,
    pilot: Data | None = None,
    effect: float | None = None,
    lift: float | str | None = None,
    p: Column | float | None = None,
    p_by: Column | None = None,
    probability_of: Literal["treatment", "assigned"] | None = None,
    z: Column | None = None,
    treatment: Column | None = None,
    y: Column | None = None,
    outcome: Column | None = None,
    treated: Label | None = None,
    control: Label | None = None,
    event: Label | None = None,
    missing_as: float | None = None,
    count: Column | None = None,
    trials: Column | None = None,
    per: Column | None = None,
    unit: Column | None = None,
    per_unit: Literal["mean", "sum", "max"] | None = None,
    sheet: str | None = None,
    drop_missing: bool = False,
    decimal: Literal["point", "comma"] | None = None,
    covariates: Columns | None = None,
    groups: Columns | None = None,
    population: Specs | None = None,
    population_seed: int | None = None,
    normalize: bool = False,
    rescale: bool = False,
    resample: bool = False,
    swap_first: int | float | None = None,
    fresh: bool = False,
    redraw: bool = False,
    designs: Specs | None = None,
    estimators: Specs | None = None,
    formula: Files | None = None,
    formulas: Mapping[str, str] | None = None,
    plugin: Files | None = None,
    measures: Specs | None = None,
    sweep: Sweeps | None = None,
    best: str | None = None,
    power: float | None = None,
    alternative: Literal["two-sided", "greater", "less"] | None = None,
    margin: float | None = None,
    test: Literal["analyze", "robust"] | None = None,
    method: Literal["auto", "count"] | None = None,
    precision: float | None = None,
    max_rounds: int | float | None = None,
    looks: Numbers | None = None,
    stop: Spec | None = None,
    futility: float | None = None,
    rounds: int | float | None = None,
    seed: int | None = None,
    confidence: float | None = None,
    threads: int | float | None = None,
    kernel: Literal["auto", "vector", "scalar"] | None = None,
    out: File | None = None,
    progress: bool = True,
    **synonyms: NoReturn,
) -> Result:
    """Find how many units an experiment needs, and whether adapting pays.

    The default designs are bernoulli and clip-sdt. The units are redrawn unless they are fresh, and a file is
    resampled.

    Args:
        data: A data frame, or the path of a file. A table of potential outcomes: text, .gz or .xlsx.
        y1: Its column of outcomes under treatment, by name or position. With no table, the values themselves.
        y0: Its column of outcomes under control. With no table, the values themselves.
        pilot: A data frame, or the path of a file. A finished experiment instead, or data with no arms, read as
            analyze reads it. Units are drawn like its own.
        effect: The pilot's effect, in place of the one that it showed.
        lift: That effect as a share of the controls' mean: 3% or 0.03.
        p: The experiment's column of probabilities, by name or position; or a constant, such as 0.5 or 2/3; or
            observed, for the treated share of its units. With no table, the values themselves.
        p_by: The probability is the treated share of the units with one value there: a wave, a day, a site or a
            block. With no table, the values themselves.
        probability_of: Whose probability the column holds: the treated arm's, or that of the assigned arm.
            Default: treatment.
        z: The experiment's column of arms. With no table, the values themselves.
        treatment: Another name for z.
        y: The experiment's column of outcomes. With no table, the values themselves.
        outcome: Another name for y.
        treated: What the table calls the treated arm. Rows of third arms are left out.
        control: What it calls the control arm. Of two labels, either is enough.
        event: For outcomes that are text: the one that counts as 1. All others are 0.
        missing_as: What an empty outcome means, such as 0 for no purchase.
        count: Each row stands for so many units. With no table, the values themselves.
        trials: Each row stands for so many units, and its outcome is how many converted. With no table, the
            values themselves.
        per: The result is the outcomes' sum over this column's, such as clicks per view. Each row, or each
            unit, is one unit. With no table, the values themselves.
        unit: Rows with one value there are one unit, such as a user. Several columns can name a unit together.
            With no table, the values themselves.
        per_unit: How a unit's rows become its outcome. Default: mean, and with per sum.
        sheet: The sheet of an .xlsx workbook.
        drop_missing: Drop and count the rows with a missing or non-numeric value.
        decimal: The decimal mark, where the numbers leave it in doubt.
        covariates: A column of numbers, known before the assignment: for ols, ridge and a formula's x1, x2, ...
            Up to 8. Names of columns, or values by their names.
        groups: A column of 0 or 1, or of categories with a group for each: for the groups' results, mgate and a
            formula's g1, g2, ... Up to 8, and in analyze 100. Names of columns, or values by their names.
        population: A generated population instead; see populations(). Default: your formula, or
            microfinance-like, which is synthetic. One or several. {NAME: {key: values}} gives one for each
            value, and the rows say which.
        population_seed: Fixes a generated or resampled population. Default: 0.
        normalize: Map the file's outcomes to [0, 1]. That shifts them too, which matters under ht.
        rescale: Divide them by the larger arm's root mean square. That changes no ratio.
        resample: Draw the file's rows with replacement, so that T may exceed its length.
        swap_first: Exchange the two outcomes of the first N units. Default: 0.
        fresh: Draw new units for every replication, and estimate the population's true effect. A file must be
            resampled.
        redraw: Draw new units for every 16 replications. That needs more of them than fresh units do.
        designs: A design, such as clip-ogd:step=0.25; see designs(). One or several. {NAME: {key: values}}
            gives one for each value, and the rows say which.
        estimators: ht, aipw, hajek, means, ols, ridge or stabilized; see estimators(). Default: ht; for plan
            and analyze hajek, or ols with covariates. One or several. {NAME: {key: values}} gives one for each
            value, and the rows say which.
        formula: A design, population or measure of your own, named for the file. One or several.
        formulas: Such formulas as text, by their names.
        plugin: Load your own designs in Java. One or several.
        measures: A built-in measure, such as allocation, or the parameters of your own; see measures(). One or
            several. {NAME: {key: values}} gives one for each value, and the rows say which.
        sweep: Vary a parameter of the designs, population, estimators or measures: step=0.05,0.1,0.2, or
            rate1=0.05..0.08:7 for seven values, or step=0.02..2:12log. Write clip-ogd.step for one design.
            Several give every combination. They can also come by name, as in {"step": [0.1, 0.2]}.
        best: The field or report whose least value makes a swept design the best, or max:FIELD for its
            greatest. Default: the variance, or a plan's sample size.
        power: The chance that the experiment shows the effect. Default: 0.8.
        alternative: What the test is to show of the effect. Default: two-sided.
        margin: For non-inferiority, the loss that is acceptable: greater then means above -M, and less below M.
            Default: 0.
        test: The test's interval: the one that suits the estimator and the outcomes, as analyze picks it, or
            always the robust one. Default: analyze.
        method: auto takes a large-sample rule where it holds. count always counts rejections. Default: auto.
        precision: The standard error of the units, as a share of them. Default: 0.02.
        max_rounds: The most units to consider. Default: any number, of which 1e7 are simulated.
        looks: Look at the runs K times, or after shares of their units, such as 0.2,0.45,0.7,1. For analyze,
            the shares of the earlier looks.
        stop: When to stop at a look: obrien-fleming, pocock, anytime:at=0.5 or naive. Default: obrien-fleming.
        futility: Also stop at a look where the predictive power is below this, such as 0.1.
        rounds: The units that are to be had. The plan then gives their power, and the effect that they can
            detect.
        seed: Fixes the coin flips, or what impute draws. Default: 1.
        confidence: The level of the intervals. Default: 0.95.
        threads: How many threads work. It never changes a result. Default: one for each core.
        kernel: The code that plays the rounds. It never changes a result. Default: auto.
        out: Write the results, the report and a checkpoint here. The same command resumes.
        progress: Whether long work draws a bar.
        **synonyms: The other names that a request to ``clipogd serve`` may have.
    """
    return call("plan", locals())


def analyze(
    data: Data | None = None,
    *,
    p: Column | float | None = None,
    p_by: Column | None = None,
    probability_of: Literal["treatment", "assigned"] | None = None,
    z: Column | None = None,
    treatment: Column | None = None,
    y: Column | None = None,
    outcome: Column | None = None,
    treated: Label | None = None,
    control: Label | None = None,
    event: Label | None = None,
    missing_as: float | None = None,
    count: Column | None = None,
    trials: Column | None = None,
    per: Column | None = None,
    unit: Column | None = None,
    per_unit: Literal["mean", "sum", "max"] | None = None,
    sheet: str | None = None,
    drop_missing: bool = False,
    decimal: Literal["point", "comma"] | None = None,
    covariates: Columns | None = None,
    groups: Columns | None = None,
    estimator: Spec | None = None,
    alternative: Literal["two-sided", "greater", "less"] | None = None,
    margin: float | None = None,
    test: Literal["analyze", "robust"] | None = None,
    planned: int | float | None = None,
    looks: Numbers | None = None,
    stop: Spec | None = None,
    futility: float | None = None,
    final: bool = False,
    confidence: float | None = None,
    **synonyms: NoReturn,
) -> Result:
    """Give the effect, its interval, p-value and lift from an experiment's log or export.

    Args:
        data: A data frame, or the path of a file. The experiment's table.
        p: The experiment's column of probabilities, by name or position; or a constant, such as 0.5 or 2/3; or
            observed, for the treated share of its units. With no table, the values themselves.
        p_by: The probability is the treated share of the units with one value there: a wave, a day, a site or a
            block. With no table, the values themselves.
        probability_of: Whose probability the column holds: the treated arm's, or that of the assigned arm.
            Default: treatment.
        z: The experiment's column of arms. With no table, the values themselves.
        treatment: Another name for z.
        y: The experiment's column of outcomes. With no table, the values themselves.
        outcome: Another name for y.
        treated: What the table calls the treated arm. Rows of third arms are left out.
        control: What it calls the control arm. Of two labels, either is enough.
        event: For outcomes that are text: the one that counts as 1. All others are 0.
        missing_as: What an empty outcome means, such as 0 for no purchase.
        count: Each row stands for so many units. With no table, the values themselves.
        trials: Each row stands for so many units, and its outcome is how many converted. With no table, the
            values themselves.
        per: The result is the outcomes' sum over this column's, such as clicks per view. Each row, or each
            unit, is one unit. With no table, the values themselves.
        unit: Rows with one value there are one unit, such as a user. Several columns can name a unit together.
            With no table, the values themselves.
        per_unit: How a unit's rows become its outcome. Default: mean, and with per sum.
        sheet: The sheet of an .xlsx workbook.
        drop_missing: Drop and count the rows with a missing or non-numeric value.
        decimal: The decimal mark, where the numbers leave it in doubt.
        covariates: A column of numbers, known before the assignment: for ols, ridge and a formula's x1, x2, ...
            Up to 8. Names of columns, or values by their names.
        groups: A column of 0 or 1, or of categories with a group for each: for the groups' results, mgate and a
            formula's g1, g2, ... Up to 8, and in analyze 100. Names of columns, or values by their names.
        estimator: ht, aipw, hajek, means, ols, ridge or stabilized; see estimators(). Default: ht; for plan and
            analyze hajek, or ols with covariates.
        alternative: What the test is to show of the effect. Default: two-sided.
        margin: For non-inferiority, the loss that is acceptable: greater then means above -M, and less below M.
            Default: 0.
        test: The test's interval: the one that suits the estimator and the outcomes, as analyze picks it, or
            always the robust one. Default: analyze.
        planned: The table is one look at a running test, which is to have so many units at most.
        looks: Look at the runs K times, or after shares of their units, such as 0.2,0.45,0.7,1. For analyze,
            the shares of the earlier looks.
        stop: When to stop at a look: obrien-fleming, pocock, anytime:at=0.5 or naive. Default: obrien-fleming.
        futility: Also stop at a look where the predictive power is below this, such as 0.1.
        final: This look is the last, though the planned units were not reached.
        confidence: The level of the intervals. Default: 0.95.
        **synonyms: The other names that a request to ``clipogd serve`` may have.
    """
    return call("analyze", locals())


def next(
    data: Data | None = None,
    *,
    p: Column | float | None = None,
    p_by: Column | None = None,
    probability_of: Literal["treatment", "assigned"] | None = None,
    z: Column | None = None,
    treatment: Column | None = None,
    y: Column | None = None,
    outcome: Column | None = None,
    treated: Label | None = None,
    control: Label | None = None,
    event: Label | None = None,
    missing_as: float | None = None,
    count: Column | None = None,
    trials: Column | None = None,
    per: Column | None = None,
    unit: Column | None = None,
    per_unit: Literal["mean", "sum", "max"] | None = None,
    sheet: str | None = None,
    drop_missing: bool = False,
    decimal: Literal["point", "comma"] | None = None,
    covariates: Columns | None = None,
    groups: Columns | None = None,
    design: Spec | None = None,
    estimator: Spec | None = None,
    formula: Files | None = None,
    formulas: Mapping[str, str] | None = None,
    plugin: Files | None = None,
    rounds: int | float | None = None,
    for_: Mapping[str, Label] | Iterable[str] | None = None,
    **synonyms: NoReturn,
) -> Result:
    """Give a design's next probability of treatment, from the log of a running experiment.

    The rows must be in the order of assignment. An empty outcome has yet to arrive. Flip the coin yourself, and
    log the probability that you used.

    Args:
        data: A data frame, or the path of a file. The experiment's table.
        p: The experiment's column of probabilities, by name or position; or a constant, such as 0.5 or 2/3; or
            observed, for the treated share of its units. With no table, the values themselves.
        p_by: The probability is the treated share of the units with one value there: a wave, a day, a site or a
            block. With no table, the values themselves.
        probability_of: Whose probability the column holds: the treated arm's, or that of the assigned arm.
            Default: treatment.
        z: The experiment's column of arms. With no table, the values themselves.
        treatment: Another name for z.
        y: The experiment's column of outcomes. With no table, the values themselves.
        outcome: Another name for y.
        treated: What the table calls the treated arm. Rows of third arms are left out.
        control: What it calls the control arm. Of two labels, either is enough.
        event: For outcomes that are text: the one that counts as 1. All others are 0.
        missing_as: What an empty outcome means, such as 0 for no purchase.
        count: Each row stands for so many units. With no table, the values themselves.
        trials: Each row stands for so many units, and its outcome is how many converted. With no table, the
            values themselves.
        per: The result is the outcomes' sum over this column's, such as clicks per view. Each row, or each
            unit, is one unit. With no table, the values themselves.
        unit: Rows with one value there are one unit, such as a user. Several columns can name a unit together.
            With no table, the values themselves.
        per_unit: How a unit's rows become its outcome. Default: mean, and with per sum.
        sheet: The sheet of an .xlsx workbook.
        drop_missing: Drop and count the rows with a missing or non-numeric value.
        decimal: The decimal mark, where the numbers leave it in doubt.
        covariates: A column of numbers, known before the assignment: for ols, ridge and a formula's x1, x2, ...
            Up to 8. Names of columns, or values by their names.
        groups: A column of 0 or 1, or of categories with a group for each: for the groups' results, mgate and a
            formula's g1, g2, ... Up to 8, and in analyze 100. Names of columns, or values by their names.
        design: A design, such as clip-ogd:step=0.25; see designs().
        estimator: ht, aipw, hajek, means, ols, ridge or stabilized; see estimators(). Default: ht; for plan and
            analyze hajek, or ols with covariates.
        formula: A design, population or measure of your own, named for the file. One or several.
        formulas: Such formulas as text, by their names.
        plugin: Load your own designs in Java. One or several.
        rounds: The planned units, for a design that depends on them.
        for_: The next unit's covariates and groups by their names, for a design that reads those.
        **synonyms: The other names that a request to ``clipogd serve`` may have.
    """
    return call("next", locals())


def impute(
    data: Data | None = None,
    *,
    z: Column | None = None,
    treatment: Column | None = None,
    y: Column | None = None,
    outcome: Column | None = None,
    treated: Label | None = None,
    control: Label | None = None,
    event: Label | None = None,
    missing_as: float | None = None,
    count: Column | None = None,
    trials: Column | None = None,
    per: Column | None = None,
    unit: Column | None = None,
    per_unit: Literal["mean", "sum", "max"] | None = None,
    sheet: str | None = None,
    drop_missing: bool = False,
    decimal: Literal["point", "comma"] | None = None,
    keep: Columns | None = None,
    complete_rows: bool = False,
    normalize: bool = False,
    rescale: bool = False,
    method: Literal["shift", "resample"] | None = None,
    effect: float | None = None,
    noise: float | None = None,
    copies: int | float | None = None,
    shuffle: bool = False,
    seed: int | None = None,
    **synonyms: NoReturn,
) -> Result:
    """Make potential outcomes (unit,y1,y0) from a finished experiment.

    A unit keeps its outcome, and the other is made up. To plan or simulate from an experiment, a pilot is as a
    rule the better way.

    Args:
        data: A data frame, or the path of a file. The experiment's table.
        z: Its column of arms, by name or position. With no table, the values themselves.
        treatment: Another name for z.
        y: Its column of outcomes. With no table, the values themselves.
        outcome: Another name for y.
        treated: What the table calls the treated arm. Rows of third arms are left out.
        control: What it calls the control arm. Of two labels, either is enough.
        event: For outcomes that are text: the one that counts as 1. All others are 0.
        missing_as: What an empty outcome means, such as 0 for no purchase.
        count: Each row stands for so many units. With no table, the values themselves.
        trials: Each row stands for so many units, and its outcome is how many converted. With no table, the
            values themselves.
        per: The result is the outcomes' sum over this column's, such as clicks per view. Each row, or each
            unit, is one unit. With no table, the values themselves.
        unit: Rows with one value there are one unit, such as a user. Several columns can name a unit together.
            With no table, the values themselves.
        per_unit: How a unit's rows become its outcome. Default: mean, and with per sum.
        sheet: The sheet of an .xlsx workbook.
        drop_missing: Drop and count the rows with a missing or non-numeric value.
        decimal: The decimal mark, where the numbers leave it in doubt.
        keep: Carry a column into the output, such as a covariate or an id. Names of columns, or values by their
            names.
        complete_rows: Keep only the rows with no empty cell in any column.
        normalize: Map the file's outcomes to [0, 1]. That shifts them too, which matters under ht.
        rescale: Divide them by the larger arm's root mean square. That changes no ratio.
        method: shift moves a unit's own outcome by the effect. resample deals one from the other arm, so each
            arm keeps its distribution. Default: shift.
        effect: The effect to assume. shift needs it; resample keeps the observed one without it.
        noise: For shift, the standard deviation of the unit effects. Default: 0.
        copies: Repeat the units, with new draws each time. Default: 1.
        shuffle: Put the units in random order.
        seed: Fixes the coin flips, or what impute draws. Default: 1.
        **synonyms: The other names that a request to ``clipogd serve`` may have.
    """
    return call("impute", locals())


def trace(
    data: Data | None = None,
    *,
    y1: Column | None = None,
    y0: Column | None = None,
    pilot: Data | None = None,
    effect: float | None = None,
    lift: float | str | None = None,
    p: Column | float | None = None,
    p_by: Column | None = None,
    probability_of: Literal["treatment", "assigned"] | None = None,
    z: Column | None = None,
    treatment: Column | None = None,
    y: Column | None = None,
    outcome: Column | None = None,
    treated: Label | None = None,
    control: Label | None = None,
    event: Label | None = None,
    missing_as: float | None = None,
    count: Column | None = None,
    trials: Column | None = None,
    per: Column | None = None,
    unit: Column | None = None,
    per_unit: Literal["mean", "sum", "max"] | None = None,
    sheet: str | None = None,
    drop_missing: bool = False,
    decimal: Literal["point", "comma"] | None = None,
    covariates: Columns | None = None,
    groups: Columns | None = None,
    population: Spec | None = None,
    population_seed: int | None = None,
    normalize: bool = False,
    rescale: bool = False,
    resample: bool = False,
    swap_first: int | float | None = None,
    fresh: bool = False,
    redraw: bool = False,
    design: Spec | None = None,
    estimator: Spec | None = None,
    formula: Files | None = None,
    formulas: Mapping[str, str] | None = None,
    plugin: Files | None = None,
    measures: Specs | None = None,
    rounds: int | float | None = None,
    reps: int | float | None = None,
    replication: int | float | None = None,
    seed: int | None = None,
    confidence: float | None = None,
    threads: int | float | None = None,
    kernel: Literal["auto", "vector", "scalar"] | None = None,
    **synonyms: NoReturn,
) -> Result:
    """Give one replication's history: round, p, z, y, and any covariates, groups and reports.

    It is the very history that simulate plays. The default design is the formula, or clip-ogd.

    Args:
        data: A data frame, or the path of a file. A table of potential outcomes: text, .gz or .xlsx.
        y1: Its column of outcomes under treatment, by name or position. With no table, the values themselves.
        y0: Its column of outcomes under control. With no table, the values themselves.
        pilot: A data frame, or the path of a file. A finished experiment instead, or data with no arms, read as
            analyze reads it. Units are drawn like its own.
        effect: The pilot's effect, in place of the one that it showed.
        lift: That effect as a share of the controls' mean: 3% or 0.03.
        p: The experiment's column of probabilities, by name or position; or a constant, such as 0.5 or 2/3; or
            observed, for the treated share of its units. With no table, the values themselves.
        p_by: The probability is the treated share of the units with one value there: a wave, a day, a site or a
            block. With no table, the values themselves.
        probability_of: Whose probability the column holds: the treated arm's, or that of the assigned arm.
            Default: treatment.
        z: The experiment's column of arms. With no table, the values themselves.
        treatment: Another name for z.
        y: The experiment's column of outcomes. With no table, the values themselves.
        outcome: Another name for y.
        treated: What the table calls the treated arm. Rows of third arms are left out.
        control: What it calls the control arm. Of two labels, either is enough.
        event: For outcomes that are text: the one that counts as 1. All others are 0.
        missing_as: What an empty outcome means, such as 0 for no purchase.
        count: Each row stands for so many units. With no table, the values themselves.
        trials: Each row stands for so many units, and its outcome is how many converted. With no table, the
            values themselves.
        per: The result is the outcomes' sum over this column's, such as clicks per view. Each row, or each
            unit, is one unit. With no table, the values themselves.
        unit: Rows with one value there are one unit, such as a user. Several columns can name a unit together.
            With no table, the values themselves.
        per_unit: How a unit's rows become its outcome. Default: mean, and with per sum.
        sheet: The sheet of an .xlsx workbook.
        drop_missing: Drop and count the rows with a missing or non-numeric value.
        decimal: The decimal mark, where the numbers leave it in doubt.
        covariates: A column of numbers, known before the assignment: for ols, ridge and a formula's x1, x2, ...
            Up to 8. Names of columns, or values by their names.
        groups: A column of 0 or 1, or of categories with a group for each: for the groups' results, mgate and a
            formula's g1, g2, ... Up to 8, and in analyze 100. Names of columns, or values by their names.
        population: A generated population instead; see populations(). Default: your formula, or
            microfinance-like, which is synthetic.
        population_seed: Fixes a generated or resampled population. Default: 0.
        normalize: Map the file's outcomes to [0, 1]. That shifts them too, which matters under ht.
        rescale: Divide them by the larger arm's root mean square. That changes no ratio.
        resample: Draw the file's rows with replacement, so that T may exceed its length.
        swap_first: Exchange the two outcomes of the first N units. Default: 0.
        fresh: Draw new units for every replication, and estimate the population's true effect. A file must be
            resampled.
        redraw: Draw new units for every 16 replications. That needs more of them than fresh units do.
        design: A design, such as clip-ogd:step=0.25; see designs().
        estimator: ht, aipw, hajek, means, ols, ridge or stabilized; see estimators(). Default: ht; for plan and
            analyze hajek, or ols with covariates.
        formula: A design, population or measure of your own, named for the file. One or several.
        formulas: Such formulas as text, by their names.
        plugin: Load your own designs in Java. One or several.
        measures: A built-in measure, such as allocation, or the parameters of your own; see measures(). One or
            several. {NAME: {key: values}} gives one for each value, and the rows say which.
        rounds: The horizon. Default: the file's length, or 17334.
        reps: Replications in each row. Default: 50000, and for scale 256.
        replication: Which replication, counted from 0. Default: 0.
        seed: Fixes the coin flips, or what impute draws. Default: 1.
        confidence: The level of the intervals. Default: 0.95.
        threads: How many threads work. It never changes a result. Default: one for each core.
        kernel: The code that plays the rounds. It never changes a result. Default: auto.
        **synonyms: The other names that a request to ``clipogd serve`` may have.
    """
    return call("trace", locals())


def designs(
    *,
    formula: Files | None = None,
    formulas: Mapping[str, str] | None = None,
    plugin: Files | None = None,
    show: str | None = None,
    **synonyms: NoReturn,
) -> Result:
    """List the designs, with their parameters, defaults and sources.

    Args:
        formula: A design, population or measure of your own, named for the file. One or several.
        formulas: Such formulas as text, by their names.
        plugin: Load your own designs in Java. One or several.
        show: Give this one's formula, to copy and change.
        **synonyms: The other names that a request to ``clipogd serve`` may have.
    """
    return call("designs", locals())


def estimators(
    **synonyms: NoReturn,
) -> Result:
    """List the estimators, with their parameters and sources.

    Args:
        **synonyms: The other names that a request to ``clipogd serve`` may have.
    """
    return call("estimators", locals())


def populations(
    *,
    formula: Files | None = None,
    formulas: Mapping[str, str] | None = None,
    **synonyms: NoReturn,
) -> Result:
    """List the generated populations, with their parameters and defaults.

    Args:
        formula: A design, population or measure of your own, named for the file. One or several.
        formulas: Such formulas as text, by their names.
        **synonyms: The other names that a request to ``clipogd serve`` may have.
    """
    return call("populations", locals())


def measures(
    *,
    formula: Files | None = None,
    formulas: Mapping[str, str] | None = None,
    show: str | None = None,
    **synonyms: NoReturn,
) -> Result:
    """List the measures, with their parameters and defaults.

    Args:
        formula: A design, population or measure of your own, named for the file. One or several.
        formulas: Such formulas as text, by their names.
        show: Give this one's formula, to copy and change.
        **synonyms: The other names that a request to ``clipogd serve`` may have.
    """
    return call("measures", locals())
