# Answers each workload's name on standard input with the seconds of one call.
library(clipogd)

set.seed(1)
y1 <- runif(1000)
y0 <- runif(1000) / 10
logs <- list()

# A log with so many columns of text that no command reads.
make_log <- function(texts, rows = 1e6) {
  log <- data.frame(z = rbinom(rows, 1, 0.5), y = runif(rows))
  log[sprintf("note%d", seq_len(texts))] <- rep(list(paste("text", seq_len(rows))), texts)
  log
}

input <- file("stdin", "r")
while (length(name <- readLines(input, 1)) > 0) {
  if (name != "small" && is.null(logs[[name]])) {
    logs[[name]] <- make_log(if (name == "wide") 10 else 0)
  }
  calls <- if (name == "small") 200 else 3
  seconds <- system.time(for (call in seq_len(calls)) {
    if (name == "small") {
      clipogd_simulate(y1 = y1, y0 = y0, designs = "clip-ogd", reps = 1000)
    } else {
      clipogd_analyze(logs[[name]], p = 0.5)
    }
  })[["elapsed"]]
  cat(seconds / calls, "\n")
  flush(stdout())
}
