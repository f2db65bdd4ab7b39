# Turns a reply into a data frame, with the rest of it as attributes.

envelope <- c("id", "format", "warnings")

as_result <- function(command, reply) {
  body <- reply[!names(reply) %in% envelope]
  if (command %in% c("trace", "impute")) {
    rows <- frame_of_columns(body)
  } else {
    rows <- frame_of_records(if (is.null(body$results)) list(Filter(Negate(is.list), body)) else body$results)
    for (key in intersect(c("fits", "groups", "reports", "looks", "curves"), names(body))) {
      attr(rows, key) <- frame_of_records(body[[key]])
    }
    for (key in intersect(c("conclusion", "request", "run"), names(body))) {
      attr(rows, key) <- body[[key]]
    }
  }
  attr(rows, "warnings") <- as.character(reply$warnings)
  if (command %in% c("scale", "plan")) {
    class(rows) <- c(paste0("clipogd_", command), class(rows))
  }
  rows
}

frame_of_records <- function(records) {
  keys <- if (length(records) > 0) names(records[[1]]) else character()
  list2DF(sapply(keys, function(key) as_column(lapply(records, `[[`, key)), simplify = FALSE))
}

frame_of_columns <- function(body) {
  is_section <- vapply(body, function(value) !is.null(names(value)), TRUE)
  list2DF(lapply(c(body[!is_section], do.call(c, unname(body[is_section]))), as_column))
}

as_column <- function(items) {
  items[lengths(items) == 0] <- NA_real_
  unlist(items, use.names = FALSE)
}
