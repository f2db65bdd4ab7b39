# Turns a call's arguments into a request's JSON, with every digit. jsonlite would keep 15.

table_keys <- c("data", "file", "pilot")
path_keys <- c(table_keys, "out", "samples", "formula", "plugin")
column_keys <- c("y1", "y0", "p", "p_by", "z", "y", "treatment", "outcome", "count", "trials", "per", "unit")
named_column_keys <- c("covariates", "groups", "keep")

# The fields of a request, but for its data frame. Long columns are written into the folder.
encode_arguments <- function(arguments, has_table, folder) {
  values <- vapply(seq_along(arguments), function(i) {
    key <- names(arguments)[i]
    value <- arguments[[i]]
    if (key %in% column_keys) {
      encode_column(key, value, has_table, folder)
    } else if (key %in% named_column_keys) {
      encode_named_columns(key, value, has_table, folder)
    } else if (key %in% path_keys) {
      encode_path(key, value)
    } else {
      encode_setting(key, if (key == "designs" && is.character(value)) as.list(unname(value)) else value)
    }
  }, "")
  encode_fields(names(arguments), values)
}

encode_fields <- function(keys, values) paste0(quote_text(keys), ":", values, collapse = ",", recycle0 = TRUE)

encode_list <- function(items) paste0("[", paste(items, collapse = ","), "]")

# A frame's names, and those of its columns that the command has asked for, counted from 0.
encode_frame <- function(frame, indexes, folder) {
  columns <- vapply(indexes, function(index) pack_column(.subset2(frame, index + 1), folder), "")
  paste0(
    "{\"names\":", encode_list(quote_text(names(frame))), ",\"rows\":", sprintf("%d", nrow(frame)),
    ",\"columns\":{", encode_fields(as.character(indexes), columns), "}}"
  )
}

# R cannot tell one value from a column of one. One string is a name, and one p a constant.
encode_column <- function(key, value, has_table, folder) {
  is_single <- length(value) == 1 && is.atomic(value) && (key == "p" || (is.character(value) && has_table))
  if (is_single) encode_setting(key, value) else pack_vector(key, value, folder)
}

encode_named_columns <- function(key, value, has_table, folder) {
  if (!has_table && !is.list(value)) {
    value <- stats::setNames(list(value), sub("s$", "", key))
  }
  if (!is.list(value) || is.null(names(value))) {
    return(encode_setting(key, value))
  }
  value <- Filter(Negate(is.null), as.list(value))
  places <- paste0(key, "$", names(value))
  columns <- vapply(seq_along(value), function(i) pack_vector(places[i], value[[i]], folder), "")
  paste0("{", encode_fields(names(value), columns), "}")
}

encode_path <- function(key, value) {
  if (key %in% table_keys && !is.character(value)) {
    refuse(key, " must be a data frame, or the path of a file.")
  }
  is_text <- is.character(unlist(value)) && !anyNA(value)
  encode_setting(key, if (is_text) path.expand(unlist(value)) else value)
}

# A named list is an object. One with some names, or a name twice, is a list that holds objects.
encode_setting <- function(place, value, takes_names = place %in% c("formulas", "for_", "for", "sweep")) {
  keys <- names(value)
  if (!is.list(value) && (is.null(keys) || !takes_names)) {
    return(encode_values(place, value))
  }
  items <- vapply(seq_along(value), function(i) {
    encode_setting(paste0(place, "$", keys[i]), value[[i]], takes_names = !grepl("$", place, fixed = TRUE))
  }, "")
  if (is.null(keys)) {
    encode_list(items)
  } else if (all(nzchar(keys)) && !anyDuplicated(keys)) {
    paste0("{", encode_fields(keys, items), "}")
  } else {
    encode_list(ifelse(nzchar(keys), paste0("{", quote_text(keys), ":", items, "}"), items))
  }
}

encode_values <- function(place, values) {
  if (is.factor(values)) {
    values <- as.character(values)
  }
  if (inherits(values, "integer64") && !isNamespaceLoaded("bit64")) {
    refuse(place, " is an integer64, and bit64 is not loaded. Load it, or give the digits as a string.")
  }
  if (!is.null(values)) {
    check_values(place, values)
  }
  items <- encode_items(place, values)
  if (length(items) == 1) items else encode_list(items)
}

check_values <- function(place, values) {
  if (!(is.character(values) || is.numeric(values) || is.logical(values))) {
    refuse(place, " must be numbers, logicals or strings, but is a ", class(values)[1], ".")
  }
  if (anyNA(values) || any(is.infinite(values))) {
    refuse(place, if (anyNA(values)) " is missing." else " is infinite.", " Give a value, or leave it out.")
  }
}

encode_items <- function(place, values) {
  if (is.character(values)) {
    quote_text(values)
  } else if (is.logical(values)) {
    ifelse(values, "true", "false")
  } else if (inherits(values, "integer64")) {
    as.character(values)
  } else if (endsWith(place, "seed") && any(abs(values) >= 2^53)) {
    refuse(place, " is too large to be exact as a number. Give its digits as a string.")
  } else {
    # The shorter digits where they are exact, since a label or a design's name may repeat them.
    short <- sprintf("%.15g", as.double(values))
    is_exact <- vapply(short, jsonlite::parse_json, 0, USE.NAMES = FALSE) == values
    ifelse(is_exact, short, sprintf("%.17g", as.double(values)))
  }
}
