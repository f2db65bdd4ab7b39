\name{clipogd_result}
\alias{clipogd_result}
\alias{print.clipogd_result}
\alias{plot.clipogd_result}
\alias{plot.clipogd_scale}
\alias{plot.clipogd_plan}
\title{Print and Draw a Result}
\description{
A result is a data frame, with \code{NA} for what is undefined. It prints as a summary, and as HTML in a notebook.
\code{as.data.frame}, or any subset, prints its columns.
}
\usage{
\method{print}{clipogd_result}(x, ...)
\method{plot}{clipogd_result}(x, measure = NULL, ..., figure = NULL)
}
\arguments{
\item{x}{A result. Those of \code{\link{clipogd_simulate}}, \code{\link{clipogd_scale}} and \code{\link{clipogd_plan}}
have figures.}
\item{measure}{For \code{clipogd_scale}, one of its columns to draw against the rounds, in place of a figure.}
\item{...}{Passed to \code{\link{print.data.frame}}, which then prints the columns; or to
\code{\link[graphics]{plot.default}}.}
\item{figure}{One of \code{attr(x, "figures")}, which are those of the HTML report. The default is the first.}
}
\details{
Its attributes hold the rest, where the command gives them. These are data frames: \code{fits} (each design's slope of
log regret), \code{groups}, \code{reports} (at each horizon and along any path), \code{looks}, \code{samples},
\code{curves} (a plan's power) and \code{best} (the best value of a swept design, with its \code{ties}).
 The others are \code{conclusion}, \code{protocol}, \code{warnings}, \code{messages}
(the same with their codes), \code{request} and \code{run}.

A band is 1.96 standard errors on each side, and along a path one standard deviation. Several populations get a panel
each, as do the values of a second sweep. Errors have the class \code{clipogd_error}, and warnings \code{clipogd_warning}. Their
fields \code{reason} and \code{code} say which kind they are.
}
\value{\code{x}, invisibly.}
\examples{
study <- clipogd_scale(population = "gaussian", rounds = c(100, 300, 1000), reps = 64)
attr(study, "figures")
plot(study, figure = "coverage-robust")
attr(study, "fits")
}
