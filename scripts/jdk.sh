# Sourced by the launchers: finds a JDK, and builds a module when it is stale.

# Prints the feature version of the Java at the home folder $1, or 0.
java_version() {
  local line
  [ -x "$1/bin/java" ] && [ -r "$1/release" ] || { echo 0; return; }
  while IFS= read -r line; do
    if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]]; then echo "${BASH_REMATCH[1]}"; return; fi
  done <"$1/release"
  echo 0
}

# Prints the home of the newest Java from 17 up, or of COHTRACK_JAVA_HOME if that is set.
newest_java_home() {
  local home best='' newest=16 version on_path
  if [ -n "${COHTRACK_JAVA_HOME:-}" ]; then
    set -- "$COHTRACK_JAVA_HOME"
  else
    on_path=$(readlink -f "$(command -v java)" 2>/dev/null) || on_path=''
    set -- "${JAVA_HOME:-}" "${on_path%/bin/java}" /usr/lib/jvm/* /usr/java/* /opt/java/* \
      /Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*
  fi
  for home in "$@"; do
    version=$(java_version "$home")
    if [ "$version" -gt "$newest" ]; then best=$home newest=$version; fi
  done
  if [ -z "$best" ]; then
    echo "cohtrack needs Java 17 or newer and found none${COHTRACK_JAVA_HOME:+ in $COHTRACK_JAVA_HOME}." \
      "Install a JDK, or point COHTRACK_JAVA_HOME at one." >&2
    return 2
  fi
  echo "$best"
}

# build_if_stale ROOT MODULE JAVA_HOME: packages MODULE if any source is newer than its last build.
build_if_stale() {
  local root=$1 module=$2 stamp="$1/$2/target/built" started
  if [ -f "$stamp" ] && [ -z "$(find "$root/pom.xml" "$root/src" "$root/io" "$root/native-bindings" "$root/$module" \
    \( -name target -o -name test \) -prune -o -type f -newer "$stamp" -print -quit)" ]; then
    return
  fi
  command -v mvn >/dev/null || { echo "Building cohtrack needs Maven. Install it, then run this again." >&2; return 2; }
  echo "Building cohtrack..." >&2
  mkdir -p "$root/$module/target"
  started="$stamp.started"
  touch "$started"
  (cd "$root" && JAVA_HOME=$3 mvn -B -q -Dmaven.test.skip -pl "$module" -am package </dev/null >"$stamp.log" 2>&1) ||
    { cat "$stamp.log" >&2; return 1; }
  mv "$started" "$stamp"
}
