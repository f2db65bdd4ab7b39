# The commands. SignaturesTest writes this file from the table of options.

clipogd_simulate <- function(
  data = NULL, ..., y1 = NULL, y0 = NULL, pilot = NULL, effect = NULL, lift = NULL,
  p = NULL, p_by = NULL, probability_of = NULL, z = NULL, treatment = NULL, y = NULL,
  outcome = NULL, treated = NULL, control = NULL, event = NULL, missing_as = NULL,
  count = NULL, trials = NULL, per = NULL, unit = NULL, per_unit = NULL, sheet = NULL,
  drop_missing = FALSE, decimal = NULL, covariates = NULL, groups = NULL,
  population = NULL, population_seed = NULL, normalize = FALSE, rescale = FALSE,
  resample = FALSE, swap_first = NULL, fresh = FALSE, redraw = FALSE, designs = NULL,
  estimators = NULL, formula = NULL, formulas = NULL, plugin = NULL, measures = NULL,
  sweep = NULL, best = NULL, rounds = NULL, reps = NULL, path = NULL,
  alternative = NULL, margin = NULL, test = NULL, looks = NULL, stop = NULL,
  futility = NULL, seed = NULL, confidence = NULL, threads = NULL, kernel = NULL,
  samples = NULL, out = NULL, progress = TRUE
) {
  run("simulate", environment(), list(...))
}

clipogd_scale <- function(
  data = NULL, ..., y1 = NULL, y0 = NULL, pilot = NULL, effect = NULL, lift = NULL,
  p = NULL, p_by = NULL, probability_of = NULL, z = NULL, treatment = NULL, y = NULL,
  outcome = NULL, treated = NULL, control = NULL, event = NULL, missing_as = NULL,
  count = NULL, trials = NULL, per = NULL, unit = NULL, per_unit = NULL, sheet = NULL,
  drop_missing = FALSE, decimal = NULL, covariates = NULL, groups = NULL,
  population = NULL, population_seed = NULL, normalize = FALSE, rescale = FALSE,
  resample = FALSE, swap_first = NULL, fresh = FALSE, redraw = FALSE, designs = NULL,
  estimators = NULL, formula = NULL, formulas = NULL, plugin = NULL, measures = NULL,
  sweep = NULL, best = NULL, rounds = NULL, points = NULL, reps = NULL,
  precision = NULL, alternative = NULL, margin = NULL, test = NULL, looks = NULL,
  stop = NULL, futility = NULL, seed = NULL, confidence = NULL, threads = NULL,
  kernel = NULL, out = NULL, progress = TRUE
) {
  run("scale", environment(), list(...))
}

clipogd_plan <- function(
  data = NULL, ..., y1 = NULL, y0 = NULL, pilot = NULL, effect = NULL, lift = NULL,
  p = NULL, p_by = NULL, probability_of = NULL, z = NULL, treatment = NULL, y = NULL,
  outcome = NULL, treated = NULL, control = NULL, event = NULL, missing_as = NULL,
  count = NULL, trials = NULL, per = NULL, unit = NULL, per_unit = NULL, sheet = NULL,
  drop_missing = FALSE, decimal = NULL, covariates = NULL, groups = NULL,
  population = NULL, population_seed = NULL, normalize = FALSE, rescale = FALSE,
  resample = FALSE, swap_first = NULL, fresh = FALSE, redraw = FALSE, designs = NULL,
  estimators = NULL, formula = NULL, formulas = NULL, plugin = NULL, measures = NULL,
  sweep = NULL, best = NULL, power = NULL, alternative = NULL, margin = NULL,
  test = NULL, method = NULL, precision = NULL, max_rounds = NULL, looks = NULL,
  stop = NULL, futility = NULL, rounds = NULL, seed = NULL, confidence = NULL,
  threads = NULL, kernel = NULL, out = NULL, progress = TRUE
) {
  run("plan", environment(), list(...))
}

clipogd_analyze <- function(
  data = NULL, ..., p = NULL, p_by = NULL, probability_of = NULL, z = NULL,
  treatment = NULL, y = NULL, outcome = NULL, treated = NULL, control = NULL,
  event = NULL, missing_as = NULL, count = NULL, trials = NULL, per = NULL, unit = NULL,
  per_unit = NULL, sheet = NULL, drop_missing = FALSE, decimal = NULL,
  covariates = NULL, groups = NULL, estimator = NULL, alternative = NULL, margin = NULL,
  test = NULL, planned = NULL, looks = NULL, stop = NULL, futility = NULL,
  final = FALSE, confidence = NULL
) {
  run("analyze", environment(), list(...))
}

clipogd_next <- function(
  data = NULL, ..., p = NULL, p_by = NULL, probability_of = NULL, z = NULL,
  treatment = NULL, y = NULL, outcome = NULL, treated = NULL, control = NULL,
  event = NULL, missing_as = NULL, count = NULL, trials = NULL, per = NULL, unit = NULL,
  per_unit = NULL, sheet = NULL, drop_missing = FALSE, decimal = NULL,
  covariates = NULL, groups = NULL, design = NULL, estimator = NULL, formula = NULL,
  formulas = NULL, plugin = NULL, rounds = NULL, for_ = NULL
) {
  run("next", environment(), list(...))
}

clipogd_impute <- function(
  data = NULL, ..., z = NULL, treatment = NULL, y = NULL, outcome = NULL,
  treated = NULL, control = NULL, event = NULL, missing_as = NULL, count = NULL,
  trials = NULL, per = NULL, unit = NULL, per_unit = NULL, sheet = NULL,
  drop_missing = FALSE, decimal = NULL, keep = NULL, complete_rows = FALSE,
  normalize = FALSE, rescale = FALSE, method = NULL, effect = NULL, noise = NULL,
  copies = NULL, shuffle = FALSE, seed = NULL
) {
  run("impute", environment(), list(...))
}

clipogd_trace <- function(
  data = NULL, ..., y1 = NULL, y0 = NULL, pilot = NULL, effect = NULL, lift = NULL,
  p = NULL, p_by = NULL, probability_of = NULL, z = NULL, treatment = NULL, y = NULL,
  outcome = NULL, treated = NULL, control = NULL, event = NULL, missing_as = NULL,
  count = NULL, trials = NULL, per = NULL, unit = NULL, per_unit = NULL, sheet = NULL,
  drop_missing = FALSE, decimal = NULL, covariates = NULL, groups = NULL,
  population = NULL, population_seed = NULL, normalize = FALSE, rescale = FALSE,
  resample = FALSE, swap_first = NULL, fresh = FALSE, redraw = FALSE, design = NULL,
  estimator = NULL, formula = NULL, formulas = NULL, plugin = NULL, measures = NULL,
  rounds = NULL, reps = NULL, replication = NULL, seed = NULL, confidence = NULL,
  threads = NULL, kernel = NULL
) {
  run("trace", environment(), list(...))
}

clipogd_designs <- function(
  ..., formula = NULL, formulas = NULL, plugin = NULL, show = NULL
) {
  run("designs", environment(), list(...))
}

clipogd_estimators <- function(
  ...
) {
  run("estimators", environment(), list(...))
}

clipogd_populations <- function(
  ..., formula = NULL, formulas = NULL
) {
  run("populations", environment(), list(...))
}

clipogd_measures <- function(
  ..., formula = NULL, formulas = NULL, show = NULL
) {
  run("measures", environment(), list(...))
}
