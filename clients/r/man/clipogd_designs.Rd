% SignaturesTest writes this file from the table of options.
\name{clipogd_designs}
\alias{clipogd_designs}
\title{List the designs, with their parameters, defaults and sources}
\description{
List the designs, with their parameters, defaults and sources.
}
\usage{
clipogd_designs(
  ..., formula = NULL, formulas = NULL, plugin = NULL, show = NULL
)
}
\arguments{
\item{...}{The other names that a request to \command{clipogd serve} may have.}
\item{formula}{A design, population or measure of your own, named for the file. One or several.}
\item{formulas}{Such formulas as text, by their names.}
\item{plugin}{Load your own designs in Java. One or several.}
\item{show}{Give this one's formula, to copy and change.}
}
\value{A data frame that prints as a summary: see \link{clipogd_result}.}
\examples{
clipogd_designs()[c("name", "parameters")]
}
