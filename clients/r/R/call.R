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
    refuse(with_row_names(reply$error$message, reply$error[["parts"]], frames), reason = reply$error$reason)
  }
  reply$messages <- data.frame(
    code = vapply(reply$messages, `[[`, "", "code"),
    text = vapply(reply$messages, function(each) with_row_names(each$text, each[["parts"]], frames), "")
  )
  reply$warnings <- reply$messages$text
  for (i in seq_along(reply$warnings)) {
    warning(warningCondition(reply$warnings[i], code = reply$messages$code[i], class = "clipogd_warning"))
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

refuse <- function(..., reason = "invalid_value") {
  stop(errorCondition(paste0(...), reason = reason, class = "clipogd_error"))
}

# Follows each row's number with its name, where those differ, as they do after a subset.
# The parts of a message are its words, and the index from 0 of each row that it names.
with_row_names <- function(text, parts, frames) {
  if (is.null(parts) || length(frames) == 0 || .row_names_info(frames[[1]]) < 0) {
    return(text)
  }
  spell <- function(part) {
    if (is.character(part)) {
      return(part)
    }
    label <- attr(frames[[1]], "row.names")[part + 1]
    if (is.na(label) || label == part + 1) "" else sprintf(" (named %s)", label)
  }
  paste(vapply(parts, spell, ""), collapse = "")
}
