# Turns R's values into a request's JSON, with every digit. jsonlite would keep 15.

# R cannot tell one value from a list of one, and these are always lists.
always_lists <- c("y1", "y0", "z", "y", "treatment", "outcome")

# No list of settings is longer, so only a column is ever packed.
longest_list <- 100000

encode_fields <- function(fields, parent = NULL) {
  fields <- Filter(Negate(is.null), fields)
  values <- vapply(seq_along(fields), function(i) {
    key <- names(fields)[i]
    value <- fields[[i]]
    place <- if (is.null(parent)) key else paste0(parent, "$", key)
    is_list <- if (is.character(value)) place == "designs" else !is.null(parent) || key %in% always_lists
    encode_value(place, value, is_list)
  }, "")
  paste0(quote_text(names(fields)), ":", values, collapse = ",", recycle0 = TRUE)
}

encode_value <- function(place, value, is_list) {
  if (!is.null(names(value)) && (is.list(value) || place == "formulas")) {
    paste0("{", encode_fields(as.list(value), place), "}")
  } else if (is.list(value)) {
    value[lengths(value) == 0] <- NA
    encode_vector(place, c(logical(), unlist(value)), TRUE)
  } else {
    encode_vector(place, value, is_list || length(value) != 1)
  }
}

encode_vector <- function(place, value, is_list) {
  check_type(place, value)
  check_values(place, value, is_list)
  if (length(value) > longest_list && !is.character(value)) {
    return(pack(value))
  }
  items <- encode_items(place, value)
  if (is_list) paste0("[", paste(items, collapse = ","), "]") else items
}

check_type <- function(place, value) {
  if (is.factor(value)) {
    refuse(place, " is a factor. Give numbers or logicals; or pass the data frame as data, and name the column.")
  }
  if (!(is.character(value) || is.numeric(value) || is.logical(value)) || NCOL(value) > 1) {
    refuse(place, " must be one column of numbers, logicals or strings, but is a ", class(value)[1], ".")
  }
}

check_values <- function(place, value, is_list) {
  bad <- which(is.na(value) | is.infinite(value))[1]
  if (!is.na(bad)) {
    refuse(
      place, if (is_list) sprintf("[%.0f]", bad), if (is.na(value[bad])) " is missing." else " is infinite.",
      " Give a value, or leave the unit out."
    )
  }
}

encode_items <- function(place, value) {
  if (is.character(value)) {
    quote_text(value)
  } else if (is.logical(value)) {
    ifelse(value, "true", "false")
  } else if (inherits(value, "integer64")) {
    as.character(value)
  } else if (endsWith(place, "seed") && any(abs(value) >= 2^53)) {
    refuse(place, " is too large to be exact as a number. Give its digits as a string.")
  } else {
    sprintf("%.17g", as.double(value))
  }
}

pack <- function(value) paste0("{\"float64\":\"", base64(value), "\"}")

base64 <- function(value) {
  gsub("\n", "", jsonlite::base64_enc(writeBin(as.double(value), raw(), endian = "little")), fixed = TRUE)
}

quote_text <- function(texts) {
  vapply(as.character(texts), function(text) jsonlite::toJSON(text, auto_unbox = TRUE), "", USE.NAMES = FALSE)
}

# A data frame goes as a file, so that it is read as any table is.
write_frame <- function(frame) {
  file <- tempfile(fileext = "-data-frame.csv")
  is_text <- !vapply(frame, function(column) is.numeric(column) || is.logical(column), TRUE)
  frame <- as.data.frame(frame)
  frame[] <- lapply(frame, function(column) {
    if (is.double(column) && !is.object(column)) sprintf("%.17g", column) else column
  })
  utils::write.csv(frame, file, row.names = FALSE, quote = which(is_text), fileEncoding = "UTF-8")
  file
}
