# Turns a reply into a data frame, with the rest of it as attributes, and shows it.

envelope <- c("id", "format", "warnings", "messages")

as_result <- function(command, reply) {
  body <- reply[!names(reply) %in% envelope]
  if (command %in% c("trace", "impute")) {
    return(structure(frame_of_columns(body), warnings = reply$warnings, messages = reply$messages))
  }
  rows <- frame_of_records(records_of(command, body))
  for (key in intersect(c("fits", "groups", "reports", "looks", "curves", "best"), names(body))) {
    attr(rows, key) <- frame_of_records(body[[key]])
  }
  for (key in intersect(c("conclusion", "protocol", "request", "run"), names(body))) {
    attr(rows, key) <- body[[key]]
  }
  if (!is.null(body[["samples"]])) {
    attr(rows, "samples") <- frame_of_columns(body$samples)
  }
  attr(rows, "warnings") <- reply$warnings
  attr(rows, "messages") <- reply$messages
  attr(rows, "figures") <- unique(unlist(lapply(body[["figures"]], `[[`, "name")))
  attr(rows, "shown") <- list(of = c(rows), summary = body$summary, figures = body[["figures"]])
  class(rows) <- c(paste0("clipogd_", command), "clipogd_result", class(rows))
  rows
}

records_of <- function(command, body) {
  if (!is.null(body[[command]])) {
    lapply(body[[command]], function(entry) {
      settings <- vapply(entry$parameters, function(each) paste0(each$name, "=", each$default), "")
      replace(entry, "parameters", paste(settings, collapse = ","))
    })
  } else if (is.null(body[["results"]])) {
    list(Filter(Negate(is.list), body))
  } else {
    body$results
  }
}

frame_of_records <- function(records) {
  keys <- as.character(unique(unlist(lapply(records, names))))
  list2DF(sapply(keys, simplify = FALSE, function(key) {
    cells <- lapply(records, `[[`, key)
    # A best row has any number of ties.
    if (key == "ties") lapply(cells, as.character) else as_column(cells)
  }))
}

frame_of_columns <- function(body) {
  is_section <- vapply(body, function(value) !is.null(names(value)), TRUE)
  list2DF(lapply(c(body[!is_section], do.call(c, unname(body[is_section]))), as_column))
}

as_column <- function(items) {
  items[lengths(items) == 0] <- NA_real_
  unlist(items, use.names = FALSE)
}

# Its summary and figures; or nothing once its rows are cut or changed, since those would describe others.
shown <- function(x) {
  kept <- attr(x, "shown")
  if (identical(kept$of, c(x))) kept
}

print.clipogd_result <- function(x, ...) {
  if (is.null(shown(x)) || ...length() > 0) {
    return(NextMethod())
  }
  cat(shown(x)$summary$text)
  invisible(x)
}

# For Jupyter.
html_of_result <- function(obj, ...) if (is.null(shown(obj))) NextMethod() else shown(obj)$summary$html

text_of_result <- function(obj, ...) if (is.null(shown(obj))) NextMethod() else shown(obj)$summary$text

# For R Markdown and Quarto.
knit_result <- function(x, ...) {
  if (is.null(shown(x)) || !knitr::is_html_output()) {
    return(NextMethod())
  }
  knitr::asis_output(paste0("\n```{=html}\n", shown(x)$summary$html, "```\n"))
}
