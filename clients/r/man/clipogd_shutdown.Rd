\name{clipogd_shutdown}
\alias{clipogd_shutdown}
\title{End the Java Process}
\description{
The first call of any command starts one Java process, from \env{JAVA_HOME} or else the \env{PATH}, with the options
in \env{JAVA_OPTS}. It stays warm, and ends with R. This ends it sooner, and the next call starts another.
}
\usage{
clipogd_shutdown()
}
\value{Nothing.}
\examples{
clipogd_shutdown()
}
