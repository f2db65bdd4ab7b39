# The commands. The jar alone knows their options, and checks them.

clipogd_simulate <- function(..., data = NULL) run("simulate", data, list(...))

clipogd_scale <- function(..., data = NULL) run("scale", data, list(...))

clipogd_plan <- function(..., data = NULL) run("plan", data, list(...))

clipogd_analyze <- function(..., data = NULL) run("analyze", data, list(...))

clipogd_next <- function(..., data = NULL) {
  options <- list(...)
  y <- options[["y"]]
  # Packed, since only so can a pending outcome travel.
  if (is.numeric(y) || is.logical(y)) {
    options[["y"]] <- list(float64 = base64(y))
  }
  run("next", data, options)
}

clipogd_impute <- function(..., data = NULL) run("impute", data, list(...))

clipogd_trace <- function(..., data = NULL) run("trace", data, list(...))

run <- function(command, data, options) {
  # data follows the dots so that no option is taken for an abbreviation of it, but may still come first.
  keys <- if (is.null(names(options))) character(length(options)) else names(options)
  if (is.null(data) && identical(keys[1], "")) {
    data <- options[[1]]
    options <- options[-1]
    keys <- keys[-1]
  }
  if (!all(nzchar(keys))) {
    refuse("Every argument but the data needs a name, as in reps = 1000.")
  }
  # A pilot takes the data's place, and like it may be a data frame.
  key <- if (is.null(data) && "pilot" %in% keys) "pilot" else "data"
  data <- if (key == "pilot") options[["pilot"]] else data
  options[[key]] <- as_file(key, data)
  if (is.data.frame(data)) {
    on.exit(unlink(options[[key]]))
  }
  if (!"progress" %in% keys) {
    options$progress <- TRUE
  }
  options$command <- command
  reply <- ask(encode_fields(options))
  if (!is.null(reply[["error"]])) {
    refuse(reword(reply$error$message, is.data.frame(data)))
  }
  for (text in reply$warnings) {
    warning(warningCondition(text, class = "clipogd_warning"))
  }
  as_result(command, reply)
}

as_file <- function(key, table) {
  if (is.data.frame(table)) {
    write_frame(table)
  } else if (is.character(table)) {
    path.expand(table)
  } else if (!is.null(table)) {
    refuse(key, " must be a data frame, or the path of a file.")
  }
}

refuse <- function(...) {
  stop(errorCondition(paste0(...), class = "clipogd_error"))
}

# The jar counts an array from 0, and a data frame's rows from its file's header.
reword <- function(text, of_frame) {
  if (of_frame) {
    text <- sub("'[^']*data-frame\\.csv'", "The data frame", text)
    lines <- gregexpr("\\bline ([2-9]|[0-9]{2,})\\b", text, perl = TRUE)
    found <- regmatches(text, lines)[[1]]
    regmatches(text, lines) <- list(sprintf("row %.0f", as.numeric(substring(found, 6)) - 1))
  }
  places <- gregexpr("(?<=\\[)[0-9]+(?=\\] (is|must) )", text, perl = TRUE)
  regmatches(text, places) <- list(sprintf("%.0f", as.numeric(regmatches(text, places)[[1]]) + 1))
  text
}
