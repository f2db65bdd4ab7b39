# The one Java process of this R process. It ends by itself if R is killed.

worker <- new.env()

# What a pipe takes at once.
slice_bytes <- 65536

clipogd_shutdown <- function() {
  process <- worker$process
  worker$process <- NULL
  if (identical(worker$owner, Sys.getpid()) && !is.null(process)) {
    # Asked first, so that it can remove its temporary files and save a checkpoint.
    if (.Platform$OS.type == "unix" && process$is_alive()) {
      process$signal(15L)
      process$wait(5000)
    }
    process$kill()
  } else {
    # A forked child must keep its parent's worker from the collector, which would end it.
    worker$inherited <- c(worker$inherited, process)
  }
  invisible()
}

# processx reads this as it loads. Without it, it swallows the signals that mclapply waits for.
.onLoad <- function(libname, pkgname) { # nolint: object_name_linter.
  if (!nzchar(Sys.getenv("PROCESSX_NOTIFY_OLD_SIGCHLD"))) {
    Sys.setenv(PROCESSX_NOTIFY_OLD_SIGCHLD = "true")
  }
}

.onUnload <- function(libpath) { # nolint: object_name_linter.
  clipogd_shutdown()
}

start_worker <- function() {
  clipogd_shutdown()
  java <- find_java()
  worker$process <- processx::process$new(
    java$path, java_arguments("serve", "--client", Sys.getpid()),
    env = java$variables, stdin = "|", stdout = "|", stderr = "|", encoding = "UTF-8", windows_hide_window = TRUE
  )
  worker$owner <- Sys.getpid()
  worker$folder <- getwd()
  worker$id <- 0L
  worker$lines <- worker$parts <- worker$notes <- character()
}

# Java cannot change its folder, from which the paths in a request start.
worker_serves <- function() {
  !is.null(worker$process) && worker$owner == Sys.getpid() && worker$process$is_alive() &&
    identical(worker$folder, getwd())
}

# Sends a request's fields, and waits for its reply.
ask <- function(fields) {
  force(fields)
  if (!worker_serves()) {
    start_worker()
  }
  id <- worker$id <- worker$id + 1L
  # After an interrupt, half a line would spoil the next request; and a whole one's reply is passed over.
  on.exit(worker$process$kill())
  send(paste0("{\"id\":", id, ",", fields, "}"))
  on.exit(try(send(paste0("{\"command\":\"cancel\",\"id\":", id, "}")), silent = TRUE))
  reply <- await(id)
  on.exit()
  notes <- take_notes()
  if (nzchar(notes)) {
    message(notes)
  }
  reply
}

send <- function(line) {
  bytes <- charToRaw(paste0(enc2utf8(line), "\n"))
  source <- rawConnection(bytes)
  on.exit(close(source))
  while (length(rest <- readBin(source, raw(), slice_bytes)) > 0) {
    while (length(rest <- tryCatch(worker$process$write_input(rest), error = function(e) worker_ended())) > 0) {
      receive(1)
    }
  }
}

await <- function(id) {
  bar <- progress_bar()
  on.exit(bar$close())
  repeat {
    line <- next_line()
    if (!startsWith(line, "{\"id\":")) {
      worker$notes <- c(worker$notes, line, "\n")
      next
    }
    reply <- jsonlite::parse_json(line, bigint_as_char = TRUE)
    if (is.null(reply[["id"]]) || reply$id == id) {
      if (is.null(reply[["progress"]])) {
        return(reply)
      }
      bar$show(reply$progress$fraction)
    }
  }
}

next_line <- function() {
  while (length(worker$lines) == 0) {
    if (!worker$process$is_incomplete_output()) {
      worker_ended()
    }
    receive(200)
  }
  line <- worker$lines[1]
  worker$lines <- worker$lines[-1]
  line
}

# Takes in what has come, after waiting up to so many milliseconds for any.
receive <- function(patience) {
  ready <- worker$process$poll_io(patience)
  # An interrupt must not come between reading a block and keeping it.
  suspendInterrupts({
    if (ready[["error"]] == "ready") {
      worker$notes <- c(worker$notes, worker$process$read_error())
    }
    block <- worker$process$read_output()
    pieces <- strsplit(paste0(block, "\n"), "\n", fixed = TRUE)[[1]]
    for (piece in pieces[-length(pieces)]) {
      worker$lines <- c(worker$lines, paste(c(worker$parts, piece), collapse = ""))
      worker$parts <- character()
    }
    worker$parts <- c(worker$parts, pieces[length(pieces)])
  })
}

take_notes <- function() {
  notes <- trimws(paste(worker$notes, collapse = ""))
  worker$notes <- character()
  notes
}

worker_ended <- function() {
  worker$process$wait(5000)
  worker$notes <- c(worker$notes, worker$process$read_error())
  status <- worker$process$get_exit_status()
  worker$process$kill()
  refuse_java(trimws(paste0("Java ended with status ", status, ". The next call starts it anew. ", take_notes())))
}
