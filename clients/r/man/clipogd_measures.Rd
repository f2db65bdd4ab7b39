% SignaturesTest writes this file from the table of options.
\name{clipogd_measures}
\alias{clipogd_measures}
\title{List the measures, with their parameters and defaults}
\description{
List the measures, with their parameters and defaults.
}
\usage{
clipogd_measures(
  ..., formula = NULL, formulas = NULL, show = NULL
)
}
\arguments{
\item{...}{The other names that a request to \command{clipogd serve} may have.}
\item{formula}{A design, population or measure of your own, named for the file. One or several.}
\item{formulas}{Such formulas as text, by their names.}
\item{show}{Give this one's formula, to copy and change.}
}
\value{A data frame that prints as a summary: see \link{clipogd_result}.}
\examples{
clipogd_measures()[c("name", "parameters")]
}
