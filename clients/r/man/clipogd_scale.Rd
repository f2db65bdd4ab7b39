% SignaturesTest writes this file from the table of options.
\name{clipogd_scale}
\alias{clipogd_scale}
\title{See how regret grows over many horizons, with fitted slopes and a report}
\description{
See how regret grows over many horizons, with fitted slopes and a report. The default designs are bernoulli and
clip-ogd.
}
\usage{
clipogd_scale(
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
)
}
\arguments{
\item{data}{A data frame, or the path of a file. A table of potential outcomes: text, .gz or .xlsx.}
\item{...}{The other names that a request to \command{clipogd serve} may have.}
\item{y1}{Its column of outcomes under treatment, by name or position. With no table, the values themselves.}
\item{y0}{Its column of outcomes under control. With no table, the values themselves.}
\item{pilot}{A data frame, or the path of a file. A finished experiment instead, or data with no arms, read as
  analyze reads it. Units are drawn like its own.}
\item{effect}{The pilot's effect, in place of the one that it showed.}
\item{lift}{That effect as a share of the controls' mean: 3\% or 0.03.}
\item{p}{The experiment's column of probabilities, by name or position; or a constant, such as 0.5 or 2/3; or
  observed, for the treated share of its units. With no table, the values themselves.}
\item{p_by}{The probability is the treated share of the units with one value there: a wave, a day, a site or a
  block. With no table, the values themselves.}
\item{probability_of}{Whose probability the column holds: the treated arm's, or that of the assigned arm.
  Default: treatment.}
\item{z}{The experiment's column of arms. With no table, the values themselves.}
\item{treatment}{Another name for z.}
\item{y}{The experiment's column of outcomes. With no table, the values themselves.}
\item{outcome}{Another name for y.}
\item{treated}{What the table calls the treated arm. Rows of third arms are left out.}
\item{control}{What it calls the control arm. Of two labels, either is enough.}
\item{event}{For outcomes that are text: the one that counts as 1. All others are 0.}
\item{missing_as}{What an empty outcome means, such as 0 for no purchase.}
\item{count}{Each row stands for so many units. With no table, the values themselves.}
\item{trials}{Each row stands for so many units, and its outcome is how many converted. With no table, the
  values themselves.}
\item{per}{The result is the outcomes' sum over this column's, such as clicks per view. Each row, or each unit,
  is one unit. With no table, the values themselves.}
\item{unit}{Rows with one value there are one unit, such as a user. Several columns can name a unit together.
  With no table, the values themselves.}
\item{per_unit}{How a unit's rows become its outcome. Default: mean, and with per sum.}
\item{sheet}{The sheet of an .xlsx workbook.}
\item{drop_missing}{Drop and count the rows with a missing or non-numeric value.}
\item{decimal}{The decimal mark, where the numbers leave it in doubt.}
\item{covariates}{A column of numbers, known before the assignment: for ols, ridge and a formula's x1, x2, ...
  Up to 8. Names of columns, or values by their names.}
\item{groups}{A column of 0 or 1, or of categories with a group for each: for the groups' results, mgate and a
  formula's g1, g2, ... Up to 8, and in analyze 100. Names of columns, or values by their names.}
\item{population}{A generated population instead; see clipogd_populations(). Default: your formula, or
  microfinance-like, which is synthetic. One or several. list(NAME = list(key = values)) gives one for each
  value, and the rows say which.}
\item{population_seed}{Fixes a generated or resampled population. Default: 0.}
\item{normalize}{Map the file's outcomes to [0, 1]. That shifts them too, which matters under ht.}
\item{rescale}{Divide them by the larger arm's root mean square. That changes no ratio.}
\item{resample}{Draw the file's rows with replacement, so that T may exceed its length.}
\item{swap_first}{Exchange the two outcomes of the first N units. Default: 0.}
\item{fresh}{Draw new units for every replication, and estimate the population's true effect. A file must be
  resampled.}
\item{redraw}{Draw new units for every 16 replications. That needs more of them than fresh units do.}
\item{designs}{A design, such as clip-ogd:step=0.25; see clipogd_designs(). One or several. list(NAME = list(key
  = values)) gives one for each value, and the rows say which.}
\item{estimators}{ht, aipw, hajek, means, ols, ridge or stabilized; see clipogd_estimators(). Default: ht; for
  plan and analyze hajek, or ols with covariates. One or several. list(NAME = list(key = values)) gives one for
  each value, and the rows say which.}
\item{formula}{A design, population or measure of your own, named for the file. One or several.}
\item{formulas}{Such formulas as text, by their names.}
\item{plugin}{Load your own designs in Java. One or several.}
\item{measures}{A built-in measure, such as allocation, or the parameters of your own; see clipogd_measures().
  One or several. list(NAME = list(key = values)) gives one for each value, and the rows say which.}
\item{sweep}{Vary a parameter of the designs, population, estimators or measures: step=0.05,0.1,0.2, or
  rate1=0.05..0.08:7 for seven values, or step=0.02..2:12log. Write clip-ogd.step for one design. Several give
  every combination. They can also come by name, as in list(step = c(0.1, 0.2)).}
\item{best}{The field or report whose least value makes a swept design the best, or max:FIELD for its greatest.
  Default: the variance, or a plan's sample size.}
\item{rounds}{The horizons: 500,1000,5000 or 1e3..1e8. Default: 1e3..1e6, or the last two decades of a file that
  is not resampled.}
\item{points}{Log-spaced horizons in a range. Default: two a decade.}
\item{reps}{Replications in each row. Default: 50000, and for scale 256.}
\item{precision}{Add replications, up to reps, until the regret's standard error is this share of it.}
\item{alternative}{What the test is to show of the effect. Default: two-sided.}
\item{margin}{For non-inferiority, the loss that is acceptable: greater then means above -M, and less below M.
  Default: 0.}
\item{test}{The test's interval: the one that suits the estimator and the outcomes, as analyze picks it, or
  always the robust one. Default: analyze.}
\item{looks}{Look at the runs K times, or after shares of their units, such as 0.2,0.45,0.7,1. For analyze, the
  shares of the earlier looks.}
\item{stop}{When to stop at a look: obrien-fleming, pocock, anytime:at=0.5 or naive. Default: obrien-fleming.}
\item{futility}{Also stop at a look where the predictive power is below this, such as 0.1.}
\item{seed}{Fixes the coin flips, or what impute draws. Default: 1.}
\item{confidence}{The level of the intervals. Default: 0.95.}
\item{threads}{How many threads work. It never changes a result. Default: one for each core.}
\item{kernel}{The code that plays the rounds. It never changes a result. Default: auto.}
\item{out}{Write the results, the report and a checkpoint here. The same command resumes.}
\item{progress}{Whether long work draws a bar.}
}
\value{A data frame that prints as a summary: see \link{clipogd_result}.}
\examples{
plot(clipogd_scale(population = "gaussian", rounds = c(100, 300, 1000), reps = 64))
}
