\name{plot.clipogd_scale}
\alias{plot.clipogd_scale}
\alias{plot.clipogd_plan}
\title{Draw a Scaling Study or a Plan}
\description{
Draws a line for each design against the rounds, with bars of 1.96 standard errors. A plan shows its power, and its
target as a dashed line.
}
\usage{
\method{plot}{clipogd_scale}(x, measure = NULL, ...)
\method{plot}{clipogd_plan}(x, ...)
}
\arguments{
\item{x}{A result of \code{\link{clipogd_scale}} or \code{\link{clipogd_plan}}.}
\item{measure}{One of its columns. The default is the Neyman regret, or the empirical variance where no row has one.}
\item{...}{Passed to \code{\link[graphics]{plot.default}}.}
}
\value{\code{x}, invisibly.}
\examples{
plot(clipogd_scale(population = "gaussian", rounds = c(100, 300, 1000), reps = 64))

plan <- clipogd_plan(population = "binary", designs = "bernoulli", precision = 0.1)
attr(plan, "conclusion")
plot(plan)
}
