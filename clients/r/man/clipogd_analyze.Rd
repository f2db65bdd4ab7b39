\name{clipogd_analyze}
\alias{clipogd_analyze}
\alias{clipogd_next}
\alias{clipogd_impute}
\title{Read an Experiment's Log}
\description{
\code{clipogd_analyze} gives the effect, its interval, p-value and lift, from the probabilities \code{p}, the arms \code{z} and
the outcomes \code{y}; with \code{planned}, it is a look at a running test. \code{clipogd_next} gives a \code{design}'s next
probability from such a log, in which an outcome that is \code{NA} has yet to arrive. \code{clipogd_impute} makes both outcomes of each unit from \code{treatment} and
\code{outcome}, so that other designs can be simulated on units like these.
}
\usage{
clipogd_analyze(..., data = NULL)
clipogd_next(..., data = NULL)
clipogd_impute(..., data = NULL)
}
\arguments{
\item{...}{The command's options, as for \code{\link{clipogd_simulate}}.}
\item{data}{A data frame or the path of a file. With it, \code{treated} and \code{control} may name the arms.}
}
\value{A data frame: one row from \code{clipogd_analyze} and \code{clipogd_next}, and one for each unit from \code{clipogd_impute}.}
\examples{
test <- data.frame(arm = rep(c("coupon", "none"), 3), sales = c(31, 20, 45, 24, 18, 22))
found <- clipogd_analyze(test, z = "arm", treated = "coupon", control = "none", y = "sales", p = 0.5)
found[c("effect", "effect_lower", "effect_upper", "p_value")]

clipogd_next(z = c(1, 0, 1, 0, 1), y = c(31, 20, 45, 24, NA), p = 0.5, design = "clip-sdt")

clipogd_impute(treatment = test$arm == "coupon", outcome = test$sales, method = "resample")
}
