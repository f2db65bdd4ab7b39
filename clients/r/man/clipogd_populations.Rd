% SignaturesTest writes this file from the table of options.
\name{clipogd_populations}
\alias{clipogd_populations}
\title{List the generated populations, with their parameters and defaults}
\description{
List the generated populations, with their parameters and defaults.
}
\usage{
clipogd_populations(
  ..., formula = NULL, formulas = NULL
)
}
\arguments{
\item{...}{The other names that a request to \command{clipogd serve} may have.}
\item{formula}{A design, population or measure of your own, named for the file. One or several.}
\item{formulas}{Such formulas as text, by their names.}
}
\value{A data frame that prints as a summary: see \link{clipogd_result}.}
\examples{
clipogd_populations()[c("name", "parameters")]
}
