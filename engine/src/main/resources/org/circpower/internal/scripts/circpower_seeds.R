# Seeds R's generator for each call, and that of any process which the call forks.

state <- new.env()

replace_function <- function(name, home, replacement) {
  unlockBinding(name, home)
  assign(name, replacement, home)
  lockBinding(name, home)
}

# The first number of .Random.seed codes the three kinds that RNGkind() gives.
kinds_code <- function() globalenv()[[".Random.seed"]][1L]

# mclapply() seeds its children from the clock, unless the generator is L'Ecuyer's. They now get
# seeds from the call's, which leaves the stream of their parent as it was.
seed_children <- function() {
  home <- loadNamespace("parallel")
  advance_stream <- home$mc.advance.stream
  set_stream <- home$mc.set.stream
  replace_function("mc.advance.stream", home, function(...) {
    state$children <- state$children + 1L
    advance_stream(...)
  })
  replace_function("mc.set.stream", home, function() {
    if (RNGkind()[1L] == "L'Ecuyer-CMRG") return(set_stream())
    set.seed(bitwNot(state$seed))
    start(sample.int(.Machine$integer.max, state$children, replace = TRUE)[state$children])
  })
}

start <- function(seed) {
  state$seed <- seed
  state$children <- 0L
  set.seed(seed)
}

# A profile belongs to one machine, so only a script may choose the kind of generator.
before_loading <- function() {
  RNGkind("default", "default", "default")
  if (.Platform$OS.type == "unix") seed_children()
  start(0L)
}

after_loading <- function() {
  start(0L)
  state$kinds <- RNGkind()
  state$code <- kinds_code()
}

# A function that changes the kind must not change it for the calls after its own.
seed_call <- function(seed) {
  start(seed)
  if (kinds_code() != state$code) {
    suppressWarnings(RNGkind(state$kinds[1L], state$kinds[2L], state$kinds[3L]))
    set.seed(seed)
  }
}
