\name{clipogd-package}
\alias{clipogd}
\alias{clipogd-package}
\docType{package}
\title{Plan, Run and Analyze Adaptive Experiments}
\description{
\code{\link{clipogd_plan}} finds the units that an experiment needs, \code{\link{clipogd_next}} sets its split as it runs,
and \code{\link{clipogd_analyze}} gives its result. \code{\link{clipogd_simulate}} and \code{\link{clipogd_scale}} compare
the designs that \code{\link{clipogd_designs}} lists. Start with \code{vignette("clipogd")}.

An argument that is \code{NULL} takes its default. A seed from \eqn{2^{53}}{2^53} on must be a string.
}
\seealso{\link{clipogd_result}, \code{\link{clipogd_shutdown}}}
