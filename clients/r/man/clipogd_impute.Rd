% SignaturesTest writes this file from the table of options.
\name{clipogd_impute}
\alias{clipogd_impute}
\title{Make potential outcomes (unit,y1,y0) from a finished experiment}
\description{
Make potential outcomes (unit,y1,y0) from a finished experiment. A unit keeps its outcome, and the other is made
up. To plan or simulate from an experiment, a pilot is as a rule the better way.
}
\usage{
clipogd_impute(
  data = NULL, ..., z = NULL, treatment = NULL, y = NULL, outcome = NULL,
  treated = NULL, control = NULL, event = NULL, missing_as = NULL, count = NULL,
  trials = NULL, per = NULL, unit = NULL, per_unit = NULL, sheet = NULL,
  drop_missing = FALSE, decimal = NULL, keep = NULL, complete_rows = FALSE,
  normalize = FALSE, rescale = FALSE, method = NULL, effect = NULL, noise = NULL,
  copies = NULL, shuffle = FALSE, seed = NULL
)
}
\arguments{
\item{data}{A data frame, or the path of a file. The experiment's table.}
\item{...}{The other names that a request to \command{clipogd serve} may have.}
\item{z}{Its column of arms, by name or position. With no table, the values themselves.}
\item{treatment}{Another name for z.}
\item{y}{Its column of outcomes. With no table, the values themselves.}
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
\item{keep}{Carry a column into the output, such as a covariate or an id. Names of columns, or values by their
  names.}
\item{complete_rows}{Keep only the rows with no empty cell in any column.}
\item{normalize}{Map the file's outcomes to [0, 1]. That shifts them too, which matters under ht.}
\item{rescale}{Divide them by the larger arm's root mean square. That changes no ratio.}
\item{method}{shift moves a unit's own outcome by the effect. resample deals one from the other arm, so each arm
  keeps its distribution. Default: shift.}
\item{effect}{The effect to assume. shift needs it; resample keeps the observed one without it.}
\item{noise}{For shift, the standard deviation of the unit effects. Default: 0.}
\item{copies}{Repeat the units, with new draws each time. Default: 1.}
\item{shuffle}{Put the units in random order.}
\item{seed}{Fixes the coin flips, or what impute draws. Default: 1.}
}
\value{A data frame.}
\examples{
head(clipogd_impute(ToothGrowth, z = "supp", treated = "OJ", y = "len", effect = 2))
}
