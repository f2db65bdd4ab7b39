\name{clipogd_simulate}
\alias{clipogd}
\alias{clipogd_simulate}
\alias{clipogd_scale}
\alias{clipogd_plan}
\alias{clipogd_trace}
\title{Simulate and Plan Adaptive Experiments}
\description{
\code{clipogd_simulate} compares designs on one population at one horizon. \code{clipogd_scale} does so at each of a
vector of \code{rounds}, and fits how the regret grows. \code{clipogd_plan} finds the units that each design needs for
a \code{power}. \code{clipogd_trace} gives the history of one \code{replication} of one \code{design}.
}
\usage{
clipogd_simulate(..., data = NULL)
clipogd_scale(..., data = NULL)
clipogd_plan(..., data = NULL)
clipogd_trace(..., data = NULL)
}
\arguments{
\item{...}{The options of the \command{clipogd} command of the same name, with \code{_} for \code{-}. One that is
\code{NULL} is left out, and an unknown one gives an error that lists them all. The population is the vectors
\code{y1} and \code{y0}, or \code{data}, or a generated \code{population}, or a finished experiment: the data frame or
file \code{pilot}, or the vectors \code{z} and \code{y}. Other usual options are \code{designs},
\code{estimators}, \code{formulas}, \code{covariates}, \code{groups}, \code{rounds}, \code{reps} and \code{seed}.
A seed from \eqn{2^{53}}{2^53} on must be a string. \code{progress = FALSE} hides the progress bar.}
\item{data}{A data frame or the path of a file, whose columns the other options may name. It may come first, with no
name.}
}
\value{
A data frame with the rows that the command line prints as CSV, and \code{NA} for what is undefined. Its attributes
\code{warnings}, \code{request}, \code{run}, \code{fits}, \code{groups}, \code{reports}, \code{looks}, \code{curves} and \code{conclusion} hold the
rest, where the command gives them. Errors have the class \code{clipogd_error}, and warnings \code{clipogd_warning}.
}
\seealso{\code{\link{clipogd_analyze}}, \code{\link{plot.clipogd_scale}}, \code{\link{clipogd_shutdown}}}
\examples{
units <- data.frame(y1 = c(0.9, 0.7, 0.2, 0.8), y0 = c(0.1, 0.3, 0.5, 0.2))
rows <- clipogd_simulate(
  y1 = units$y1, y0 = units$y0, reps = 1000,
  designs = c("bernoulli", "mine"), formulas = list(mine = "p = 0.6")
)
rows[c("design", "normalized_variance")]

clipogd_trace(units, design = "clip-smt", replication = 3)
}
