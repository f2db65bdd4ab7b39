# The installed package, beside the command line.
library(clipogd)

jar <- system.file("java", "clipogd.jar", package = "clipogd")
set.seed(1)
units <- data.frame(y1 = runif(50), y0 = runif(50) / 3, x = rnorm(50))

# R's own parser of numbers can be off in the last digit, so the command line's JSON is read.
command_line <- function(line, table) {
  file <- tempfile()
  write.csv(lapply(table, function(column) sprintf("%.17g", column)), file, row.names = FALSE)
  words <- c("-jar", jar, strsplit(line, " ")[[1]], "--format", "json")
  jsonlite::fromJSON(processx::run(clipogd:::find_java()$path, words, stdin = file)$stdout)
}

same <- function(found, expected) {
  as_columns <- function(rows) lapply(rows, function(column) if (is.character(column)) column else as.double(column))
  identical(as_columns(found), as_columns(expected))
}

refused <- function(call, part) {
  text <- tryCatch(call, clipogd_error = conditionMessage)
  if (!is.character(text) || !grepl(part, text, fixed = TRUE)) stop("Expected '", part, "' in: ", toString(text))
}

estimate <- function(shift = 0) {
  suppressWarnings(clipogd_analyze(p = 0.5, z = c(TRUE, FALSE), y = c(1L + shift, 0L))$estimate)
}

workers <- function(parent) {
  found <- processx::run("pgrep", c("-f", paste0("serve --client ", parent, "$")), error_on_status = FALSE)$stdout
  scan(text = found, quiet = TRUE)
}

wait_until <- function(condition) {
  deadline <- Sys.time() + 60
  while (!condition()) {
    stopifnot(Sys.time() < deadline)
    Sys.sleep(0.05)
  }
}

# Columns and frames give the command line's rows.
expected <- command_line(paste(
  "simulate --data - --covariate x --design sigmoid-ftrl --estimator ridge --estimator aipw:start=0.3 --reps 99",
  "--seed -9223372036854775807"
), units)$results
options <- list(designs = "sigmoid-ftrl", estimators = c("ridge", "aipw:start=0.3"), reps = 99L)
options$seed <- "-9223372036854775807"
rows <- suppressWarnings(do.call(clipogd_simulate, c(units[1:2], list(covariates = units["x"]), options)))
stopifnot(
  same(rows, expected),
  identical(rows$predicted_regret, c(NA_real_, NA_real_)),
  identical(attr(rows, "request")$seed, options$seed),
  identical(attr(rows, "run")$version, as.character(packageVersion("clipogd"))),
  same(suppressWarnings(do.call(clipogd_simulate, c(list(units, covariates = "x"), options))), expected)
)

# Counts and units come as columns.
counted <- clipogd_analyze(p = "observed", z = 1:0, y = c(30, 10), trials = c(100, 200))
merged <- clipogd_analyze(p = 0.5, z = c(1, 1, 1, 0, 0), y = c(4, 5, 7, 1, 3), unit = c("a", "a", "b", "c", "d"))
stopifnot(counted$rounds == 300, all.equal(counted$effect, 0.25), merged$rounds == 4, merged$effect == 3.75)

# A trace is analyzed as on the command line, and imputed.
paths <- clipogd_simulate(formulas = c(flat = "y1 = 2\ny0 = 2"), designs = "bernoulli", rounds = 10, reps = 3, path = 2)
stopifnot(identical(as.numeric(subset(attr(paths, "reports"), name == "mean_outcome")$mean), c(2, 2)))

log <- clipogd_trace(population = "grouped", design = "own", formulas = c(own = "p = 0.4 + g1 / 5"), rounds = 40)
found <- clipogd_analyze(p = log$p, z = log$z, y = log$y)
made <- clipogd_impute(cbind(log, name = "né \"a\", b"), keep = "name", effect = 0)
stopifnot(
  identical(names(log), c("round", "p", "z", "y", "g1", "g2")),
  same(found, command_line("analyze -", log)[names(found)]),
  identical(made$y1, log$y),
  identical(made$name[40], "né \"a\", b")
)

# Long and short columns cross with every digit.
y <- rnorm(100001) * 10^sample(-300:40, 100001, replace = TRUE)
stopifnot(
  identical(clipogd_trace(y1 = y, y0 = y, design = "bernoulli")$y, y),
  identical(clipogd_trace(y1 = 0.1 + 0.2, y0 = 0.1 + 0.2)$y, 0.1 + 0.2)
)

# A pilot is a frame, or its columns.
planned <- clipogd_plan(pilot = units, y = "y1", lift = 0.2, designs = "bernoulli", precision = 0.1)
stopifnot(
  isTRUE(all.equal(planned$ate, 0.2 * mean(units$y1))),
  same(planned, clipogd_plan(y = units$y1, lift = "20%", designs = "bernoulli", precision = 0.1))
)

# Looks come as a frame, and an outcome that is NA is pending.
looked <- clipogd_simulate(population = "gaussian", designs = "bernoulli", rounds = 100, reps = 32, looks = c(0.5, 1))
running <- data.frame(z = rep(c(1, 0, 1, 0, 1), 8), y = rep(c(3, 1, 7, 2, NA), 8))
upcoming <- clipogd_next(z = running$z, y = running$y, p = 0.5, design = "clip-sdt")
stopifnot(
  attr(looked, "looks")$round == c(50, 100),
  isTRUE(all.equal(unlist(upcoming), c(round = 41, probability = 0.8, pending = 8))),
  same(upcoming, clipogd_next(running, p = 0.5, design = "clip-sdt"))
)

# Studies and plans draw themselves.
pdf(NULL)
study <- clipogd_scale(population = "gaussian", rounds = c(1e2, 1e3), reps = 32, designs = c("bernoulli", "etc"))
plot(study)
stopifnot(identical(attr(study, "fits")$design, c("bernoulli", "etc")), par("xlog"), par("ylog"))
plot(clipogd_plan(population = "binary", designs = "bernoulli", precision = 0.1))
stopifnot(!par("ylog"), par("usr")[3] < 0.8, par("usr")[4] > 0.8)

# Bad input is an error, with R's own positions, and a warning is a warning.
refused(clipogd_simulate(y1 = c(1, NA), y0 = 1:2), "y1[2] is a missing value")
refused(clipogd_simulate(y1 = 1:2, y0 = 1:2, covariates = list(age = c(Inf, 1))), "covariates$age[1] is past the limit")
lone <- suppressWarnings(clipogd_analyze(z = c(1, 0, 0), y = c(5, 1, 2), p = 0.5))
stopifnot(
  "single_unit_arm" %in% attr(lone, "messages")$code,
  identical(attr(lone, "messages")$text, attr(lone, "warnings")),
  tryCatch(clipogd_simulate(designs = "none"), clipogd_error = function(e) e$reason) == "unknown_name"
)
refused(clipogd_simulate(data.frame(y1 = c(1, 2, NA), y0 = 0)), "The data frame: row 3, column 1")
refused(clipogd_analyze(p = 0.5, z = c(0, 2), y = 1:2), "z[2] is not an arm")
refused(clipogd_analyze(p = 0.5, z = factor(c("a", "b")), y = 1:2), "treated = LABEL, control = LABEL")
refused(clipogd_simulate(seed = 2^60), "as a string")
refused(clipogd_simulate(repz = 5), "Did you mean 'reps'")
warned <- tryCatch(clipogd_simulate(designs = "mgate", rounds = 10, reps = 16), clipogd_warning = conditionMessage)
stopifnot(grepl("no groups", warned))

source(file.path(dirname(sub("--file=", "", grep("^--file=", commandArgs(), value = TRUE))), "test_native.R"))

# A fork has its own worker, and a dead one is replaced.
before <- workers(Sys.getpid())
stopifnot(
  identical(unname(parallel::mccollect(parallel::mcparallel(estimate(5)))), list(6)),
  estimate() == 1,
  length(before) == 1,
  identical(workers(Sys.getpid()), before)
)
killer <- processx::process$new("sh", c("-c", paste("sleep 0.3; kill -9", before)))
refused(clipogd_simulate(population = "gaussian", rounds = 1e12), "starts it anew")
stopifnot(estimate() == 1)

# Ctrl-C ends long work under a bar, the next call works, and a killed R leaves no worker.
child <- processx::process$new(file.path(R.home("bin"), "Rscript"), c("-e", paste(
  "endless <- function(...) clipogd::clipogd_simulate(population = 'gaussian', rounds = 1e12, ...);",
  "tryCatch(endless(), interrupt = function(e) cat(nrow(clipogd::clipogd_simulate(reps = 1)), '\\n'));",
  "endless(progress = FALSE)"
)), stdout = "|", stderr = "|")
wait_until(function() grepl("0%", child$read_error()))
before <- workers(child$get_pid())
invisible(child$interrupt())
wait_until(function() grepl("^3", child$read_output()))
Sys.sleep(0.2)
stopifnot(length(before) == 1, identical(workers(child$get_pid()), before))
tools::pskill(child$get_pid(), tools::SIGKILL)
wait_until(function() length(workers(child$get_pid())) == 0)

# Java names any file, even where it would have no locale.
clipogd_shutdown()
Sys.setenv(LC_ALL = "C")
accented <- tempfile("unit\u00e9s")
write.csv(units, accented)
stopifnot(clipogd_simulate(accented, designs = "bernoulli", reps = 1)$rows$rounds == 50)

# With no fit Java, the error says what to install.
clipogd_shutdown()
home <- tempfile()
Sys.setenv(JAVA_HOME = home)
refused(estimate(), "Install Java 17")
dir.create(file.path(home, "bin"), recursive = TRUE)
writeLines(c("#!/bin/sh", "echo 'openjdk version \"11.0.2\"' >&2"), file.path(home, "bin", "java"))
Sys.chmod(file.path(home, "bin", "java"))
refused(estimate(), "Java 11, which is too old")

cat("All passed.\n")
