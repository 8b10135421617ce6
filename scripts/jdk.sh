# Sourced by the launchers: finds a JDK, and builds a module when it is stale.

# Sets REPLY to the feature version of the Java at the home folder $1, or 0. Starts no process.
read_java_version() {
  local line
  REPLY=0
  [ -x "$1/bin/java" ] && [ -r "$1/release" ] || return 0
  while IFS= read -r line; do
    if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]]; then REPLY=${BASH_REMATCH[1]}; return; fi
  done <"$1/release"
}

java_version() {
  read_java_version "$1"
  echo "$REPLY"
}

# Sets the array java_homes to the folders where a Java may be.
list_java_homes() {
  local on_path
  on_path=$(readlink -f "$(command -v java)" 2>/dev/null) || on_path=''
  java_homes=("${JAVA_HOME:-}" "${on_path%/bin/java}" /usr/lib/jvm/* /usr/java/* /opt/java/*
    /Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*)
}

# Prints the home of a Java of feature version $1, and fails if there is none.
java_home_of() {
  local home java_homes
  list_java_homes
  for home in "${java_homes[@]}"; do
    read_java_version "$home"
    if [ "$REPLY" = "$1" ]; then echo "$home"; return; fi
  done
  return 1
}

# Prints the home of the newest Java from 17 up, or of COHTRACK_JAVA_HOME if that is set.
# With the argument "jdk", it passes over those that have no compiler.
newest_java_home() {
  local home best='' newest=16 java_homes=("${COHTRACK_JAVA_HOME:-}")
  [ -n "${COHTRACK_JAVA_HOME:-}" ] || list_java_homes
  for home in "${java_homes[@]}"; do
    [ "${1:-}" != jdk ] || [ -x "$home/bin/javac" ] || continue
    read_java_version "$home"
    if [ "$REPLY" -gt "$newest" ]; then best=$home newest=$REPLY; fi
  done
  if [ -z "$best" ]; then
    echo "cohtrack needs Java 17 or newer${1:+ with its compiler} and found none${COHTRACK_JAVA_HOME:+ in $COHTRACK_JAVA_HOME}." \
      "Install a JDK, or point COHTRACK_JAVA_HOME at one." >&2
    return 2
  fi
  echo "$best"
}

# is_built ROOT MODULE JAVA_HOME. A newer Java calls for a new build, as it may add the FFTW bindings.
is_built() {
  local stamp="$1/$2/target/built" built_for=0 folder sources=("$1/pom.xml")
  [ -f "$stamp" ] && read -r built_for <"$stamp" || return 1
  read_java_version "$3"
  [ "$REPLY" -le "$built_for" ] || return 1
  for folder in src io plot native-bindings cli "$2"; do
    sources+=("$1/$folder/pom.xml")
    # Folders count too: only their time shows that a file was deleted.
    if [ "$folder" = src ]; then sources+=("$1/src/main"); else sources+=("$1/$folder/src/main"); fi
  done
  [ -z "$(find "${sources[@]}" -newer "$stamp" -print -quit)" ]
}

# build_if_stale ROOT MODULE JAVA_HOME: packages MODULE unless it is built.
build_if_stale() {
  is_built "$@" || (
    local root=$1 module=$2 jdk=$3 stamp="$1/$2/target/built"
    mkdir -p "$root/target" "$root/$module/target" || exit 2
    # Two commands of one pipeline start together, and must not both build.
    exec 9>"$root/target/build.lock"
    if command -v flock >/dev/null; then flock 9; fi
    ! is_built "$@" || exit 0
    command -v mvn >/dev/null || { echo "Building cohtrack needs Maven. Install it, then run this again." >&2; exit 2; }
    [ -x "$jdk/bin/javac" ] || jdk=$(COHTRACK_JAVA_HOME='' newest_java_home jdk) || exit 2
    echo "Building cohtrack..." >&2
    java_version "$3" >"$stamp.started"
    (cd "$root" && JAVA_HOME=$jdk mvn -B -q -Dmaven.test.skip -pl "$module" -am package </dev/null >"$stamp.log" 2>&1 9>&-) ||
      { cat "$stamp.log" >&2; exit 1; }
    mv "$stamp.started" "$stamp"
  )
}
