# Packs columns as clipogd serve takes them: numbers as bytes, and all else as labels.

# Longer columns go through a file, which is faster than the pipe and has no limit.
longest_inline <- 100000

# An argument's own values. Long ones are written into the folder.
pack_vector <- function(place, values, folder) {
  if (is.list(values) && !is.object(values) && all(lengths(values) <= 1)) {
    values[lengths(values) == 0] <- NA
    values <- c(logical(), unlist(values))
  }
  packed <- pack_column(if (is.logical(values)) values + 0 else values, folder)
  if (packed == "null") {
    refuse(place, " must be one column of numbers, logicals, strings or a factor, but is a ", class(values)[1], ".")
  }
  packed
}

# A column as JSON, which is null if its cells are no single values.
pack_column <- function(column, folder) {
  if (inherits(column, c("Date", "POSIXt"))) {
    column <- format(column)
  }
  if (!is.atomic(column) || NCOL(column) != 1) {
    return("null")
  }
  plain <- as.vector(unclass(column))
  if (inherits(column, "integer64")) {
    # Its doubles hold the bits of integers, which need no bit64 to travel.
    return(paste0("{\"int64\":", pack_bytes(plain, folder), "}"))
  }
  if (is.object(column)) {
    plain[is_missing(column, plain)] <- NA
  }
  if (is.factor(column)) {
    pack_labels(levels(column), plain, folder)
  } else if (is.numeric(plain)) {
    paste0("{\"float64\":", pack_bytes(plain, folder), "}")
  } else {
    labels <- unique(plain)
    pack_labels(as.character(labels), match(plain, labels), folder)
  }
}

# SPSS's missing codes are read here too, since is.na knows them only while haven is loaded.
is_missing <- function(column, plain) {
  range <- attr(column, "na_range", exact = TRUE)
  in_range <- if (length(range) == 2) plain >= range[1] & plain <= range[2] else FALSE
  which(as.vector(is.na(column)) | plain %in% attr(column, "na_values", exact = TRUE) | in_range)
}

pack_labels <- function(labels, codes, folder) {
  labels[is.na(labels)] <- "NA"
  paste0("{\"labels\":", jsonlite::toJSON(as_utf8(labels)), ",\"float64\":", pack_bytes(codes - 1, folder), "}")
}

pack_bytes <- function(numbers, folder) {
  if (length(numbers) <= longest_inline) {
    digits <- jsonlite::base64_enc(writeBin(as.double(numbers), raw(), endian = "little"))
    return(paste0("\"", gsub("\n", "", digits, fixed = TRUE), "\""))
  }
  dir.create(folder, showWarnings = FALSE, recursive = TRUE)
  file <- tempfile(tmpdir = folder)
  writeBin(as.double(numbers), file, endian = "little")
  paste0("{\"file\":", quote_text(file), "}")
}

# Text of no declared encoding is UTF-8 if it can be, and else Windows-1252, as in a file.
as_utf8 <- function(texts) {
  is_unknown <- Encoding(texts) != "latin1"
  is_valid <- validUTF8(texts)
  known <- texts[is_unknown & is_valid]
  if (length(known) > 0) {
    Encoding(known) <- "UTF-8"
    texts[is_unknown & is_valid] <- known
  }
  texts[is_unknown & !is_valid] <- iconv(texts[is_unknown & !is_valid], "CP1252", "UTF-8", sub = "byte")
  enc2utf8(texts)
}

# jsonlite takes longer for a plain word than the rest of a small call does.
quote_text <- function(texts) {
  quoted <- paste0("\"", texts, "\"", recycle0 = TRUE)
  for (i in grep("[^ !#-[\\]-~]", texts, perl = TRUE, useBytes = TRUE)) {
    quoted[i] <- jsonlite::toJSON(as_utf8(texts[[i]]), auto_unbox = TRUE)
  }
  quoted
}
