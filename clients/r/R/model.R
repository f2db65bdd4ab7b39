# Reads a model formula, outcome ~ arm + covariates, as the arguments that it stands for.

with_model <- function(command, model, arguments) {
  check_model(command, model, arguments)
  data <- arguments[["data"]]
  terms <- stats::terms(model, data = data, keep.order = TRUE)
  check_terms(terms)
  frame <- tryCatch(
    stats::model.frame(terms, data, na.action = stats::na.pass, drop.unused.levels = TRUE),
    error = function(e) refuse("The formula cannot be evaluated: ", conditionMessage(e), ". Check its names.")
  )
  covariates <- covariates_of(terms, frame)
  columns <- c(as.list(frame[1:2]), covariates)
  arguments$y <- names(columns)[1]
  arguments$z <- names(columns)[2]
  arguments$covariates <- names(covariates)
  if (is.null(data)) {
    arguments[c("y", "z")] <- columns[1:2]
    arguments$covariates <- covariates
  } else {
    # Its other columns may be named as the probabilities, the units or the groups.
    every <- replace(as.list(data), names(columns), columns)
    arguments$data <- structure(every, class = "data.frame", row.names = .row_names_info(data, 0L))
  }
  arguments
}

check_model <- function(command, model, arguments) {
  if (command != "analyze" || length(model) != 3) {
    refuse("Only clipogd_analyze takes a model formula, and as outcome ~ arm + covariates. Otherwise give y and z.")
  }
  twice <- intersect(names(arguments), c("y", "z", "outcome", "treatment", "covariates", "covariate"))
  if (length(twice) > 0) {
    refuse("The formula says what ", twice[1], " is. Leave that argument out.")
  }
  if (!is.null(arguments[["data"]]) && !is.data.frame(arguments[["data"]])) {
    refuse("With a formula, data must be a data frame. For a file, give y, z and covariates.")
  }
}

check_terms <- function(terms) {
  uses <- attr(terms, "factors")
  has_lone_arm <- length(uses) > 0 && attr(terms, "order")[1] == 1 && uses[2, 1] > 0 && sum(uses[2, ] > 0) == 1
  if (!has_lone_arm) {
    refuse(
      "The formula must have the arm first, and in no other term: outcome ~ arm + covariates. ",
      "For the effect within categories, give groups."
    )
  }
  if (attr(terms, "intercept") == 0 || !is.null(attr(terms, "offset"))) {
    refuse("The formula can have no offset, and needs its intercept. Subtract an offset from the outcome.")
  }
}

# As lm would have them: a factor becomes a column for each level but the first.
covariates_of <- function(terms, frame) {
  if (length(attr(terms, "term.labels")) == 1) {
    return(NULL)
  }
  frame[] <- lapply(frame, function(column) {
    if (inherits(column, "integer64")) {
      refuse("A formula with covariates cannot hold an integer64. Convert it, or give y, z and covariates.")
    }
    if (inherits(column, "haven_labelled")) {
      plain <- as.vector(unclass(column))
      column <- replace(plain, is_missing(column, plain), NA)
    }
    column
  })
  matrix <- tryCatch(
    stats::model.matrix(stats::drop.terms(terms, 1), frame),
    error = function(e) refuse("The covariates cannot be made: ", conditionMessage(e), ". Leave such a one out.")
  )
  as.list(as.data.frame(matrix[, -1, drop = FALSE]))
}
