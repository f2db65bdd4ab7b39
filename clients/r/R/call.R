# Makes one call of a command. The jar alone judges the arguments' values.

wishes <- "\"language\":\"r\",\"summary\":true,\"figures\":true"

# The dots hold a model formula, or the other names that serve takes.
run <- function(command, call_frame, dots) {
  arguments <- gather_arguments(command, as.list(call_frame), dots)
  is_frame <- names(arguments) %in% table_keys & vapply(arguments, is.data.frame, TRUE)
  folder <- tempfile("clipogd-")
  on.exit(unlink(folder, recursive = TRUE))
  fields <- paste0(wishes, ",", encode_arguments(arguments[!is_frame], any(names(arguments) %in% table_keys), folder))
  frames <- arguments[is_frame]
  ask_with <- function(indexes) {
    sent <- vapply(frames, encode_frame, "", indexes, folder)
    ask(paste(c(fields, if (length(sent) > 0) encode_fields(names(frames), sent)), collapse = ","))
  }
  reply <- ask_with(integer())
  if (!is.null(reply[["needs"]])) {
    reply <- ask_with(unlist(reply$needs))
  }
  if (!is.null(reply[["error"]])) {
    refuse(with_row_names(reply$error$message, frames))
  }
  reply$warnings <- vapply(reply$warnings, with_row_names, "", frames)
  for (text in reply$warnings) {
    warning(warningCondition(text, class = "clipogd_warning"))
  }
  as_result(command, reply)
}

gather_arguments <- function(command, named, dots) {
  arguments <- Filter(Negate(is.null), c(named, dots))
  is_model <- vapply(arguments, inherits, TRUE, "formula")
  model <- arguments[is_model]
  arguments <- arguments[!is_model]
  # After a model, the data come second.
  names(arguments)[names(arguments) == ""] <- "data"
  if (sum(names(arguments) == "data") > 1) {
    refuse("Every argument but the data needs a name, as in reps = 1000.")
  }
  if (length(model) > 0) {
    arguments <- with_model(command, model[[1]], arguments)
  }
  arguments$command <- command
  arguments
}

refuse <- function(...) {
  stop(errorCondition(paste0(...), class = "clipogd_error"))
}

# Follows each row's number with its name, where those differ, as they do after a subset.
with_row_names <- function(text, frames) {
  if (length(frames) == 0 || .row_names_info(frames[[1]]) < 0) {
    return(text)
  }
  # What stands in quotes is a user's text.
  places <- gregexpr("(?<!\\w)'.*?'(?!\\w)(*SKIP)(*FAIL)|(?<=\\brow )[0-9]+", text, perl = TRUE)
  rows <- regmatches(text, places)[[1]]
  labels <- as.character(attr(frames[[1]], "row.names")[as.numeric(rows)])
  regmatches(text, places) <- list(ifelse(is.na(labels) | labels == rows, rows, sprintf("%s (named %s)", rows, labels)))
  text
}
