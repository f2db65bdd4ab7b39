# Frames, formulas, messages, summaries, sweeps and figures, as a user of R meets them.

trial <- data.frame(z = rep(1:0, 3), y = c(5, 1, 7, 2, 9, 6))
effect <- function(...) suppressWarnings(clipogd_analyze(..., p = 0.5)$effect)
printed <- function(x) paste(capture.output(print(x)), collapse = "\n")

# Its names are its names, every row is a row, and unused columns do not matter.
years <- data.frame(`2023` = 1:2, `2024` = c(4, 7), check.names = FALSE)
wide <- cbind(note = c("# 1", "caf\xe9", "b", "c", "d", "Average"), trial)
wide$user_id <- as.list(1:6)
stopifnot(
  suppressWarnings(clipogd_simulate(years, y1 = "2024", y0 = "2023", reps = 1))$ate == 4,
  effect(wide) == 4,
  identical(suppressWarnings(clipogd_impute(wide, keep = "note", effect = 0))$note[2], "café")
)
refused(effect(wide, unit = "user_id"), "does not hold one number")

# Classes keep their meaning, whether or not their packages are loaded.
spss <- structure(replace(trial$y, 5, 999), na_values = 999, class = "haven_labelled_spss")
bits <- structure(trial$y * 2^-1074, class = "integer64")
thirds <- trial$y / 3
labelled <- structure(thirds, class = "labelled")
typed <- list2DF(list(z = trial$z, spss = spss, bits = bits, as_is = I(thirds), y0 = labelled))
stopifnot(
  effect(typed, y = "spss", drop_missing = TRUE) == 3,
  effect(z = trial$z, y = spss, drop_missing = TRUE) == 3,
  effect(typed, y = "bits") == 4,
  effect(z = trial$z, y = bits) == 4,
  identical(clipogd_trace(typed, y1 = "as_is", design = "bernoulli")$y, thirds)
)

# Arms, outcomes and groups may be factors or strings. A factor's labels count, and not its codes.
words <- data.frame(arm = factor(rep(c("new", "old"), 4)), status = strsplit("bbblbllb", "")[[1]], city = gl(2, 4))
framed <- suppressWarnings(
  clipogd_analyze(words, treatment = "arm", outcome = "status", groups = "city", treated = "new", event = "b", p = 0.5)
)
stopifnot(
  attr(framed, "groups")$effect == c(0.5, 0),
  effect(z = words$arm, y = words$status, groups = words$city, treated = "new", event = "b") == 0.25,
  effect(z = factor(trial$z), y = factor(trial$y * 10)) == 40
)

# A model formula gives Lin's estimate, as lm does.
teeth <- transform(ToothGrowth, dose = factor(dose))[-(1:3), ]
centred <- scale(model.matrix(~dose, teeth)[, -1], scale = FALSE)
lin <- coef(lm(log(len) ~ I(supp == "OJ") * centred, teeth))[[2]]
stopifnot(
  all.equal(effect(log(len) ~ supp + dose, teeth, treated = "OJ"), lin),
  all.equal(effect(teeth, log(len) ~ supp + dose, treated = "OJ"), lin),
  all.equal(with(teeth, effect(formula = log(len) ~ I(supp == "OJ") + dose)), lin),
  effect(y ~ z, data = trial) == 4
)
refused(effect(len ~ supp * dose, teeth), "in no other term")
refused(effect(len ~ supp + dose, within(teeth, len[2] <- NA), treated = "OJ"), "row 2 (named 5)")

# Messages name the caller's arguments and rows.
refused(effect(transform(trial, y = replace(y, 3, NA))), "with drop_missing = TRUE")
refused(clipogd_plan(sig.level = 0.05), "confidence = 0.95")

# A result prints as a summary while it is whole.
found <- clipogd_analyze(trial, p = 0.5)
changed <- found
changed$effect <- 0
stopifnot(
  grepl("Effect   4 ", printed(found)),
  !grepl("Effect", c(printed(changed), printed(found["effect"]), printed(rbind(found, found)))),
  grepl("<th>arm</th>", clipogd:::html_of_result(found)),
  grepl("step=", subset(clipogd_designs(), name == "clip-ogd")$parameters),
  "binary" %in% clipogd_populations()$name
)

# A sweep gives the rows of its single calls, and draws a panel for each population.
swept <- suppressWarnings(clipogd_simulate(
  population = list("binary", gaussian = c(sd1 = 0.3)), designs = list("etc", "clip-ogd" = list(step = c(0.1, 0.25))),
  rounds = 40, reps = 48, samples = TRUE
))
single <- suppressWarnings(
  clipogd_simulate(population = "gaussian:sd1=0.3", designs = "clip-ogd:step=0.25", rounds = 40, reps = 48)
)
stopifnot(
  same(swept[6, names(single)], single),
  identical(swept$design_step, rep(c(NA, 0.1, 0.25), 2)),
  table(attr(swept, "samples")$population) == 3 * 48
)
pdf(NULL)
plot(swept)

# With y(1) = 3 and y(0) = 1 the best probability is 3/4, and every row has the full power.
grid <- list(population = "constant:y1=3,y0=1", designs = "bernoulli", rounds = c(400, 800), reps = 16)
swept <- suppressWarnings(do.call(clipogd_scale, c(grid, list(sweep = c(p = "0.05..0.95:19")))))
tied <- do.call(clipogd_scale, c(grid, list(sweep = list(p = c(0.5, 0.6, 0.7)), best = "max:robust_power")))
stopifnot(
  identical(attr(swept, "best")$design_p, c(0.75, 0.75)),
  identical(attr(tied, "best")$ties[[2]], c("bernoulli:p=0.6", "bernoulli:p=0.7"))
)
plot(swept, figure = "regret")

# Each of a report's figures is drawn, and ~ is home.
stopifnot(startsWith(path.expand("~"), getwd()))
saved <- suppressWarnings(clipogd_simulate(rounds = 40, reps = 48, path = 4, looks = 2, out = "~/study"))
stopifnot(setequal(paste0(attr(saved, "figures"), ".svg"), dir("~/study", "svg$")), !dir.exists("./~"))
for (name in attr(saved, "figures")) plot(saved, figure = name)
refused(plot(found), "has no figure")

# Forks before and after a call leave nothing to wait for at the end.
forking <- processx::run(file.path(R.home("bin"), "Rscript"), c("-e", paste(
  "library(clipogd); fork <- function() invisible(parallel::mclapply(1:2, identity, mc.cores = 2));",
  "fork(); clipogd_estimators(); fork(); Sys.sleep(0.2); cat(length(parallel:::children()))"
)), env = c("current", PROCESSX_NOTIFY_OLD_SIGCHLD = ""))
stopifnot(endsWith(forking$stdout, "\n0"), forking$stderr == "")

visits <- data.frame(
  site = rep(1:2, c(4, 5)), patient = c(1:4, 1:4, 4), z = c(1, 1, 0, 0, 0, 0, 1, 1, 1),
  y = c(2, 4, 1, 1, 1, 3, 1, 2, 1), n = c(2, 3, 2, 4, 3, 3, 2, 2, 1)
)
ratio <- clipogd_analyze(visits, unit = c("site", "patient"), per = "n", p_by = "site")
stopifnot(ratio$rounds == 8, abs(ratio$effect - 0.5) < 1e-12)
