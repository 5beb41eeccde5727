# Starts Flexfolio's Java. Sourced by the launcher of a checkout and by that of an installation, which set $jar.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
support=${BASH_SOURCE[0]%/*}
program=(-jar "$jar")
archive=

# Java 17 reads and writes file names in the locale's encoding, and the plain C locale has ASCII only.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

fail() {
  printf 'error: %s\n  hint: %s\n' "$1" "$2" >&2
  exit 4
}

java_file=$(command -v "$java") || fail "Java is not installed, or JAVA_HOME is wrong" "install a JDK, 17 or later"

# Sets $cache to this user's folder for shared classes, or fails if there is none that is theirs alone.
find_cache() {
  case ${FLEXFOLIO_CACHE-} in
    off) return 1 ;;
    ?*) cache=$FLEXFOLIO_CACHE ;;
    *) case ${XDG_CACHE_HOME-} in /*) cache=$XDG_CACHE_HOME/flexfolio ;; *) cache=${HOME:-/dev/null}/.cache/flexfolio ;; esac ;;
  esac
  cache=$cache/startup
  [ -d "$cache" ] || (umask 077 && mkdir -p "$cache") 2>/dev/null || return 1
  [ -O "$cache" ] && [ -w "$cache" ] && [[ $(ls -ldL "$cache") == drwx------* ]]
}

# Stores the classes that a run loads, ready to map, which shortens the start-up. Java ignores an empty archive.
write_archive() (
  quick=-XX:TieredStopAtLevel=1
  scratch=$(mktemp -d "$archive.XXXXXX") || exit
  trap 'rm -rf "$scratch"' EXIT
  {
    FLEXFOLIO_CACHE=$scratch "$java" $quick "-XX:DumpLoadedClassList=$scratch/list" -jar "$jar" \
      run "$support/training.folio" --out "$scratch/out" &&
      "$java" $quick -Xshare:dump -XX:+UseSerialGC "-XX:SharedClassListFile=$scratch/list" \
        "-XX:SharedArchiveFile=$scratch/archive" -cp "$jar"
  } </dev/null >/dev/null 2>&1 || : >"$scratch/archive"
  mv -f "$scratch/archive" "$archive"
)

require_java_17() {
  local pattern='version "([0-9]+)'
  if [[ $("$java" -version 2>&1) =~ $pattern ]] && [ "${BASH_REMATCH[1]}" -lt 17 ]; then
    fail "$java_file is older than Java 17" "install a JDK, 17 or later, and put it on the PATH or in JAVA_HOME"
  fi
}

# usage: find_archive FOLDER KEEP STAMP
# Sets $archive to the one for this Java and this build, which the file STAMP dates. The newest KEEP of the folder stay.
find_archive() {
  local key old
  # The permissions are left out: making an installation read-only changes none of its classes.
  key=$(LC_ALL=C TZ=UTC ls -lLi "$java_file" "$3" | awk '{ $2 = ""; print }' | cksum)
  archive=$1/flexfolio-${key%% *}.jsa
  if ! [ -f "$archive" ]; then
    require_java_17
    if [ -t 2 ]; then echo "Preparing a quick start. This takes up to 20 seconds, once." >&2; fi
    write_archive || true
    { ls -t "$1"/flexfolio-*.jsa 2>/dev/null || true; } | tail -n "+$(($2 + 1))" |
      while IFS= read -r old; do rm -f "$old"; done
  fi
}

# For an installation that may be read-only.
find_cached_archive() {
  if find_cache; then find_archive "$cache" 3 "$jar"; else require_java_17; fi
}

launch() {
  local crash_log=${TMPDIR:-/tmp}/flexfolio-crash-$$.log options extra
  options=("@$support/java.options" "-XX:ErrorFile=$crash_log" "-Dflexfolio.launcher=$$")
  if [ "${1-}" != lsp ]; then options+=("@$support/short-run.options"); fi
  if [ -s "$archive" ]; then options+=("-XX:SharedArchiveFile=$archive"); fi
  # Java cannot tell that standard error is a terminal once the output is piped.
  if [ -t 2 ]; then options+=(-Dflexfolio.progress=terminal); fi
  read -r -a extra <<<"${FLEXFOLIO_OPTS-}"
  local call=("$java" "${options[@]}" ${extra[@]+"${extra[@]}"} "${program[@]}" "$@")
  [ "${1-}" = run ] || exec "${call[@]}"

  # A crash in a native solver takes Java with it, so this script stays to say what happened.
  "${call[@]}" <&0 &
  pid=$!
  stopped=
  trap 'stop HUP' HUP
  trap 'stop INT' INT
  trap 'stop TERM' TERM
  local code=0
  wait "$pid" 2>/dev/null || code=$?
  if [ -n "$stopped" ]; then
    wait "$pid" 2>/dev/null || true
    # Ending by the signal itself, not by its exit code, also stops a loop in the calling shell.
    trap - "$stopped"
    if [ -t 2 ]; then echo >&2 || true; fi
    echo "Stopped. Each scenario's results are whole: new if it was finished, else as they were. A sweep resumes." >&2 || true
    kill -s "$stopped" $$
  elif [ -f "$crash_log" ]; then
    fail "the solver crashed; the scenario under way has no new results" "try the other --solver; Java's report is $crash_log"
  elif [ "$code" -gt 128 ]; then
    fail "the run was killed; the scenario under way has no new results" "the machine may have run out of memory"
  fi
  exit "$code"
}

stop() {
  stopped=$1
  kill "$pid" 2>/dev/null || true
}
