library(clipogd)

d <- data.frame(y1 = c(0.9, 0.7, 0.2, 0.8), y0 = c(0.1, 0.3, 0.5, 0.2))
rows <- clipogd_simulate(y1 = d$y1, y0 = d$y0, designs = "clip-ogd", reps = 10000)
print(rows$normalized_variance, digits = 17)
