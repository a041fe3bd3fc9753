# shellcheck shell=bash
# For the checks and benchmarks. Sets root, circpower and work, a directory that goes at the end.

export LC_ALL=C.UTF-8
root=$(CDPATH='' cd -P -- "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck disable=SC2034 # for the scripts that source this one
circpower=$root/scripts/circpower
# shellcheck disable=SC2034
fetched=$root/scripts/jars/target
work=$(mktemp -d)

# Ends this script's background processes. After a failure the directory stays, with its logs.
clean_up() {
  local status=$? pid
  for pid in $(jobs -p); do { kill -9 "$pid" && wait "$pid"; } 2>/dev/null || true; done
  if declare -F tear_down >/dev/null; then tear_down; fi
  if ((status == 0)); then rm -rf "$work"; else echo "The logs are in $work" >&2; fi
}
trap clean_up EXIT

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# logged NAME COMMAND... runs a command that must succeed, with its output in $work/NAME.log.
logged() {
  local log=$work/$1.log
  shift
  "$@" >"$log" 2>&1 || {
    tail -20 "$log" >&2
    fail "$*"
  }
}

# as_driver CLASS ARGUMENT... runs a program of scripts/bench in the JVM that `run` would get.
as_driver() {
  local command jars=$root/jobs/target/circpower.jar:$root/jobs/target/spark/jars/'*'
  logged build "$circpower" --version
  logged javac "${JAVA_HOME:+$JAVA_HOME/bin/}javac" -proc:none -cp "$jars" -d "$work/classes" "$root/scripts/bench/$1.java"
  mapfile -t command < <(CIRCPOWER_DRY_RUN=1 CIRCPOWER_CLASSPATH=$work/classes "$circpower" run)
  SPARK_LOCAL_IP=127.0.0.1 "${command[@]:0:${#command[@]}-2}" --add-modules=jdk.incubator.vector "$@" 2>"$work/driver.log"
}

# await PID COMMAND... waits until a command succeeds, which must be before the process ends.
await() {
  local pid=$1 deadline=$((SECONDS + 600))
  shift
  until "$@" >/dev/null 2>&1; do
    kill -0 "$pid" 2>/dev/null || "$@" >/dev/null 2>&1 || fail "the run ended before: $*"
    ((SECONDS < deadline)) || fail "timed out before: $*"
    sleep 0.05
  done
}

# expect_cases NAME... refuses a name that has no function case_NAME.
expect_cases() {
  local name
  for name; do
    declare -F "case_$name" >/dev/null || fail "no case $name; there are $(compgen -A function case_ | cut -c6- | xargs)"
  done
}

# fetch SET... gathers sets of scripts/jars/pom.xml, each in $fetched/SET/jars.
fetch() {
  local set
  for set; do logged "fetch-$set" mvn -B -f "$root/scripts/jars" -Dset="$set"; done
}

same_tables() {
  local table
  for table in "$1"/*.csv; do
    cmp -s "$table" "$2/${table##*/}" || return 1
  done
}

# A Parquet file without its footer, which names the writer and lists encodings in no set order.
parquet_data() {
  head -c $(($(wc -c <"$1") - 8 - $(tail -c 8 "$1" | od -An -N4 -tu4))) "$1"
}

# The kept replicates have no CSV twin. Another Spark's Parquet indexes the same rows otherwise.
same_replicates() {
  local part
  [[ $(grep '"spark"' "$1/manifest.json") == "$(grep '"spark"' "$2/manifest.json")" ]] || return 0
  for part in "$1"/replicates/*.parquet; do
    [[ ! -e $part ]] || cmp -s <(parquet_data "$part") <(parquet_data "$2/replicates/${part##*/}") || return 1
  done
}

is_complete() {
  grep -qs '"status": "complete"' "$1/manifest.json"
}

# expect_tables EXPECTED ACTUAL: a finished run whose tables are the same to the last digit.
expect_tables() {
  is_complete "$2" || fail "$2 is not complete"
  same_tables "$1" "$2" || fail "the tables in $2 differ from those in $1"
  same_replicates "$1" "$2" || fail "the kept replicates in $2 differ from those in $1"
}

# expect_study_tables EXPECTED ACTUAL: the same for scripts/check/study.yaml, which has comparisons.
expect_study_tables() {
  local model
  for model in bvm wrapped_normal; do
    grep -qs "^$model," "$2/comparisons.csv" || fail "$2 has no comparisons under $model"
  done
  expect_tables "$@"
}

# replicates DIR computed|reused null|power reads a count from a manifest.
replicates() {
  tr -d ' \n' <"$1/manifest.json" | sed "s/.*\"$2\":{[^}]*\"$3\":\([0-9]*\).*/\1/"
}

# used_checkpoints CLEAN DIR: a run drew fewer null replicates than an undisturbed one. Its count of
# reused ones may still be 0, because compare draws the first null replicates a second time.
used_checkpoints() {
  (($(replicates "$2" computed null) < $(replicates "$1" computed null)))
}
