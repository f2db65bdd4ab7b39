# Draws the figures that the jar describes, on base graphics.

# Standard errors on each side of a line.
band_errors <- 1.96
# A longer legend would hide the curves, so it stands beside them.
most_inside <- 8
marker_shapes <- c(16, 15, 18, 17, 6)
line_types <- c(
  measured = "solid", path = "solid", solid = "solid", dashed = "dashed", dotted = "dotted", marked = "blank"
)

plot.clipogd_result <- function(x, measure = NULL, ..., figure = NULL) {
  has_curves <- inherits(x, c("clipogd_scale", "clipogd_plan"))
  if (is.null(shown(x)) && !has_curves) {
    return(NextMethod())
  }
  by_rows <- has_curves && (!is.null(measure) || (is.null(shown(x)) && is.null(figure)))
  panels <- if (by_rows) panels_of_measure(x, measure) else panels_named(x, c(figure, measure)[1])
  if (length(panels) > 1) {
    before <- graphics::par(mfrow = grDevices::n2mfrow(length(panels)))
    on.exit(graphics::par(before))
  }
  lapply(panels, draw_panel, ...)
  invisible(x)
}

panels_named <- function(x, name) {
  figures <- shown(x)$figures
  if (length(figures) == 0) {
    refuse("This result has no figure. Plot a whole one of clipogd_simulate, clipogd_scale or clipogd_plan.")
  }
  panels <- Filter(function(figure) figure$name == c(name, figures[[1]]$name)[1], figures)
  if (length(panels) == 0) {
    refuse("The result has no figure '", name, "'. Give figure one of: ", toString(attr(x, "figures")), ".")
  }
  panels
}

panels_of_measure <- function(x, measure) {
  is_plan <- inherits(x, "clipogd_plan")
  points <- as.data.frame(if (is_plan) attr(x, "curves") else x)
  if (is.null(measure)) {
    usual <- c("neyman_regret", "empirical_normalized_variance", "power")
    measure <- c(Filter(function(name) !all(is.na(points[[name]])), usual), usual)[1]
  }
  if (all(is.na(points[[measure]]))) {
    refuse("The result has no values of '", measure, "' to draw. See its columns and its warnings.")
  }
  title <- sub("^(.)", "\\U\\1", gsub("_", " ", measure), perl = TRUE)
  lapply(in_order(points, points[["population"]]), function(own) {
    list(
      title = title, panel = own[["population"]][1], curves = curves_of_measure(own, measure),
      x = list(label = "Rounds T", log = TRUE), y = list(label = title, log = !is_plan)
    )
  })
}

# Split by some keys, in the order in which they first come.
in_order <- function(points, keys) if (is.null(keys)) list(points) else split(points, factor(keys, unique(keys)))

curves_of_measure <- function(points, measure) {
  labels <- if (length(unique(points$estimator)) > 1) paste0(points$design, ", ", points$estimator) else points$design
  series <- in_order(points, labels)
  is_few <- length(series) <= most_inside
  colours <- if (is_few) grDevices::palette.colors(palette = "Okabe-Ito") else grDevices::hcl.colors(length(series))
  lapply(seq_along(series), function(i) {
    own <- series[[i]][order(series[[i]]$rounds), ]
    list(
      label = names(series)[i], style = "measured", color = colours[[i]], marker = i - 1,
      x = own$rounds, y = own[[measure]], band = band_errors * own[[paste0(measure, "_se")]]
    )
  })
}

draw_panel <- function(figure, ...) {
  curves <- lapply(figure$curves, as_drawn)
  x <- unlist(lapply(curves, `[[`, "x"))
  y <- unlist(lapply(curves, `[[`, "y"))
  is_log <- c(figure$x$log && all(x > 0), figure$y$log && all(y > 0, na.rm = TRUE))
  edges <- unlist(lapply(curves, function(curve) c(curve$y - curve$band, curve$y + curve$band)))
  frame <- list(
    x = x, y = y, type = "n", log = paste(c("x", "y")[is_log], collapse = ""),
    ylim = range(y, if (!is_log[2]) edges, finite = TRUE), xlab = figure$x$label, ylab = figure$y$label,
    main = paste(c(figure$title, figure[["panel"]]), collapse = "\n"), cex.main = 1
  )
  labels <- vapply(curves, `[[`, "", "label")
  named <- curves[nzchar(labels) & !duplicated(labels)]
  place <- if (length(named) > most_inside) place_beside(named)
  if (!is.null(place)) {
    before <- graphics::par(mai = replace(graphics::par("mai"), 4, place$inches))
    on.exit(graphics::par(before))
  }
  do.call(graphics::plot, utils::modifyList(frame, list(...)))
  lapply(curves, draw_curve)
  draw_legend(named, if (is.null(place)) emptiest_corner(curves) else place$arguments)
}

# In the right margin, in type that is small enough for it to fit in half of the width.
place_beside <- function(curves) {
  columns <- ceiling(length(curves) / 24)
  letter <- graphics::par("cin") * graphics::par("cex")
  width <- columns * (max(graphics::strwidth(lapply(curves, `[[`, "label"), "inches")) + 6 * letter[1])
  height <- (ceiling(length(curves) / columns) + 1) * letter[2]
  size <- min(0.8, graphics::par("fin")[1] / 2 / width, graphics::par("pin")[2] / height)
  arguments <- list(x = "topleft", inset = c(1, 0), ncol = columns, cex = size, xpd = NA, bty = "n")
  list(inches = size * width, arguments = arguments)
}

as_drawn <- function(curve) {
  for (key in c("x", "y", "band")) {
    curve[[key]] <- as.double(if (is.list(curve[[key]])) as_column(curve[[key]]) else curve[[key]])
  }
  shape <- marker_shapes[curve$marker %% length(marker_shapes) + 1]
  curve$pch <- switch(curve$style, measured = shape, marked = 1, NA_real_)
  curve$cex <- if (curve$style == "marked") 2.2 else 0.8
  curve$lty <- line_types[[curve$style]]
  curve
}

draw_curve <- function(curve) {
  has_band <- which(is.finite(curve$y + curve$band))
  y <- curve$y[has_band]
  # A band that reaches 0 has no lower edge among decades, so it is cut one down.
  lower <- pmax(y - curve$band[has_band], if (graphics::par("ylog")) y / 10 else -Inf)
  graphics::polygon(
    c(curve$x[has_band], rev(curve$x[has_band])), c(y + curve$band[has_band], rev(lower)),
    col = grDevices::adjustcolor(curve$color, 0.15), border = NA
  )
  graphics::lines(curve$x, curve$y, col = curve$color, lty = curve$lty, lwd = 1.5)
  graphics::points(curve$x, curve$y, col = curve$color, pch = curve$pch, cex = curve$cex, lwd = 1.5)
}

# The corner that the lines cross least.
emptiest_corner <- function(drawn) {
  along <- function(key, convert) {
    unlist(lapply(drawn, function(curve) {
      places <- convert(curve[[key]][!is.na(curve$y)], to = "npc")
      if (length(places) > 1) stats::approx(places, n = 50)$y else places
    }))
  }
  x <- along("x", graphics::grconvertX)
  y <- along("y", graphics::grconvertY)
  is_left <- x < 0.35
  is_right <- x > 0.65
  is_top <- y > 0.6
  is_bottom <- y < 0.4
  crowds <- colSums(na.rm = TRUE, cbind(
    topleft = is_top & is_left, topright = is_top & is_right,
    bottomright = is_bottom & is_right, bottomleft = is_bottom & is_left, bottom = is_bottom & !is_left & !is_right
  ))
  shade <- grDevices::adjustcolor("white", 0.8)
  list(x = names(which.min(crowds)), bg = shade, box.col = "grey80", inset = 0.02, cex = 0.8)
}

draw_legend <- function(curves, place) {
  field <- function(key) unlist(lapply(curves, `[[`, key))
  entries <- list(legend = field("label"), col = field("color"), pch = field("pch"), lty = field("lty"))
  do.call(graphics::legend, c(place, entries))
}
