# A bar on standard error, which shows itself only once the work has proved long.

progress_bar <- function() {
  start <- proc.time()[["elapsed"]]
  bar <- NULL
  list(
    show = function(fraction) {
      if (is.null(bar) && proc.time()[["elapsed"]] - start >= 1) {
        bar <<- utils::txtProgressBar(style = 3, width = 40, file = stderr())
      }
      if (!is.null(bar)) {
        utils::setTxtProgressBar(bar, fraction)
      }
    },
    close = function() {
      if (!is.null(bar)) {
        close(bar)
      }
    }
  )
}
