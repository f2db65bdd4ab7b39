% SignaturesTest writes this file from the table of options.
\name{clipogd_estimators}
\alias{clipogd_estimators}
\title{List the estimators, with their parameters and sources}
\description{
List the estimators, with their parameters and sources.
}
\usage{
clipogd_estimators(
  ...
)
}
\arguments{
\item{...}{The other names that a request to \command{clipogd serve} may have.}
}
\value{A data frame that prints as a summary: see \link{clipogd_result}.}
\examples{
clipogd_estimators()[c("name", "parameters")]
}
