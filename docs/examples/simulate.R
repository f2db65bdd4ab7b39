outcomes <- tempfile(fileext = ".csv")
write.csv(data.frame(y1 = c(0.9, 0.7, 0.2, 0.8), y0 = c(0.1, 0.3, 0.5, 0.2)), outcomes)

options <- c("--data", outcomes, "--design", "clip-ogd", "--reps", "1e4", "--format", "csv")
lines <- system2("./clipogd", shQuote(c("simulate", options)), stdout = TRUE)
stopifnot(is.null(attr(lines, "status")))
print(read.csv(text = lines)$normalized_variance, digits = 16)
