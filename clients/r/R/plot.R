# Draws results on base graphics.

plot.clipogd_scale <- function(x, measure = NULL, ...) {
  if (is.null(measure)) {
    measure <- if (all(is.na(x$neyman_regret))) "empirical_normalized_variance" else "neyman_regret"
  }
  draw_curves(x, measure, if (all(x[[measure]] > 0, na.rm = TRUE)) "xy" else "x", "topleft", ...)
  invisible(x)
}

plot.clipogd_plan <- function(x, ...) {
  draw_curves(attr(x, "curves"), "power", "x", "bottomright", ...)
  graphics::abline(h = attr(x, "request")$power, lty = "dashed")
  invisible(x)
}

# A line for each design and estimator, with bars of 1.96 standard errors.
draw_curves <- function(points, measure, axes, corner, ...) {
  values <- points[[measure]]
  if (all(is.na(values))) {
    refuse("The result has no values of '", measure, "' to draw. See its columns and its warnings.")
  }
  labels <- points$design
  if (length(unique(points$estimator)) > 1) {
    labels <- paste0(labels, ", ", points$estimator)
  }
  series <- unique(labels)
  colours <- grDevices::palette.colors(length(series), "Okabe-Ito", recycle = TRUE)
  frame <- list(x = points$rounds, y = values, type = "n", log = axes, xlab = "rounds", ylab = gsub("_", " ", measure))
  do.call(graphics::plot, utils::modifyList(frame, list(...)))
  errors <- points[[paste0(measure, "_se")]]
  for (i in seq_along(series)) {
    own <- which(labels == series[i])
    own <- own[order(points$rounds[own])]
    graphics::lines(points$rounds[own], values[own], type = "o", col = colours[i], pch = i)
    reach <- if (is.null(errors)) 0 else 1.96 * errors[own]
    graphics::segments(points$rounds[own], values[own] - reach, y1 = values[own] + reach, col = colours[i])
  }
  graphics::legend(corner, legend = series, col = colours, pch = seq_along(series), lty = "solid", bty = "n")
}
