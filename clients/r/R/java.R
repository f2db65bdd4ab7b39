# Finds a Java that can run the jar.

oldest_java <- 17

# The arguments that follow java. It honours JAVA_OPTS.
java_arguments <- function(...) {
  folder <- system.file("java", package = "clipogd")
  if (!nzchar(folder)) {
    refuse_java("This copy of the package has no jar. Build the project with Maven, and then the package again.")
  }
  own <- strsplit(trimws(Sys.getenv("JAVA_OPTS")), "\\s+")[[1]]
  pages <- if (Sys.info()[["sysname"]] == "Linux") "-XX:+UseTransparentHugePages"
  c(paste0("@", file.path(folder, "jvm.options")), pages, own, "-jar", file.path(folder, "clipogd.jar"), ...)
}

# Its path, from JAVA_HOME if that is set and else from the PATH, and the environment that it needs.
find_java <- function() {
  remedy <- paste0(
    " Install Java ", oldest_java, " or later, such as Temurin from https://adoptium.net,",
    " and set JAVA_HOME or the PATH."
  )
  home <- Sys.getenv("JAVA_HOME")
  program <- if (.Platform$OS.type == "windows") "java.exe" else "java"
  java <- if (nzchar(home)) file.path(home, "bin", program) else unname(Sys.which(program))
  if (!file.exists(java)) {
    refuse_java("There is no Java ", if (nzchar(home)) paste0("in JAVA_HOME, ", home) else "on the PATH", ".", remedy)
  }
  said <- tryCatch(
    processx::run(
      java, c("-XshowSettings:properties", "-version"),
      error_on_status = FALSE, stderr_to_stdout = TRUE, timeout = 60
    )$stdout,
    error = conditionMessage
  )
  version <- as.integer(regmatches(said, regexec("version \"(1\\.)?([0-9]+)", said))[[1]][3])
  if (is.na(version)) {
    refuse_java(java, " does not run: ", trimws(said), remedy)
  }
  if (version < oldest_java) {
    refuse_java(java, " is Java ", version, ", which is too old.", remedy)
  }
  # With no locale, or one that is not installed, Java can name only files in ASCII.
  variables <- Sys.getenv()
  if (grepl("sun.jnu.encoding = ANSI_X3.4", said, fixed = TRUE)) {
    variables[["LC_ALL"]] <- "C.UTF-8"
  }
  list(path = java, variables = unclass(variables))
}

refuse_java <- function(...) {
  stop(errorCondition(paste0(...), class = c("clipogd_java_error", "clipogd_error")))
}
