% SignaturesTest writes this file from the table of options.
\name{clipogd_analyze}
\alias{clipogd_analyze}
\title{Give the effect, its interval, p-value and lift from an experiment's log or export}
\description{
Give the effect, its interval, p-value and lift from an experiment's log or export.
}
\usage{
clipogd_analyze(
  data = NULL, ..., p = NULL, p_by = NULL, probability_of = NULL, z = NULL,
  treatment = NULL, y = NULL, outcome = NULL, treated = NULL, control = NULL,
  event = NULL, missing_as = NULL, count = NULL, trials = NULL, per = NULL, unit = NULL,
  per_unit = NULL, sheet = NULL, drop_missing = FALSE, decimal = NULL,
  covariates = NULL, groups = NULL, estimator = NULL, alternative = NULL, margin = NULL,
  test = NULL, planned = NULL, looks = NULL, stop = NULL, futility = NULL,
  final = FALSE, confidence = NULL
)
}
\arguments{
\item{data}{A data frame, or the path of a file. The experiment's table.}
\item{...}{A model formula, \code{outcome ~ arm + covariates}, before or after the data. The other names that a
  request to \command{clipogd serve} may have.}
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
\item{estimator}{ht, aipw, hajek, means, ols, ridge or stabilized; see clipogd_estimators(). Default: ht; for
  plan and analyze hajek, or ols with covariates.}
\item{alternative}{What the test is to show of the effect. Default: two-sided.}
\item{margin}{For non-inferiority, the loss that is acceptable: greater then means above -M, and less below M.
  Default: 0.}
\item{test}{The test's interval: the one that suits the estimator and the outcomes, as analyze picks it, or
  always the robust one. Default: analyze.}
\item{planned}{The table is one look at a running test, which is to have so many units at most.}
\item{looks}{Look at the runs K times, or after shares of their units, such as 0.2,0.45,0.7,1. For analyze, the
  shares of the earlier looks.}
\item{stop}{When to stop at a look: obrien-fleming, pocock, anytime:at=0.5 or naive. Default: obrien-fleming.}
\item{futility}{Also stop at a look where the predictive power is below this, such as 0.1.}
\item{final}{This look is the last, though the planned units were not reached.}
\item{confidence}{The level of the intervals. Default: 0.95.}
}
\value{A data frame that prints as a summary: see \link{clipogd_result}.}
\examples{
clipogd_analyze(len ~ supp + dose, ToothGrowth, treated = "OJ", p = 0.5)
}
