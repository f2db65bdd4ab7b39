# Shared by the launchers, which set $root first.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null; then
  echo "Error: $java is not there. Install a JDK, 17 or later, or mend JAVA_HOME." >&2
  exit 1
fi

# is_stale JAR MODULE...: whether the jar is missing, or older than a source of those modules.
is_stale() {
  local jar=$1 sources=("$root/pom.xml") module
  for module in "${@:2}"; do
    sources+=("$root/$module/pom.xml")
    if [[ -d $root/$module/src ]]; then sources+=("$root/$module/src"); fi
  done
  [[ ! -f $jar || -n $(find "${sources[@]}" -newer "$jar" -print -quit) ]]
}

# build_if_stale JAR MODULE...: builds those modules, if the jar that they make is stale.
build_if_stale() {
  is_stale "$@" || [[ -L $root/.build.lock ]] || return 0
  (
    take_build_lock
    is_stale "$@" || exit 0
    if ! command -v mvn >/dev/null; then
      echo "Error: the jar must be built, and mvn is not there. Install Maven 3.8 or later." >&2
      exit 1
    fi
    echo "Building ${1##*/} ..." >&2
    # Maven must not read the command's input, nor write among its results.
    IFS=,
    cd "$root" && mvn -B -q -Dquick -Dstyle.color=never -pl "${*:2}" -am package </dev/null >&2
  ) || exit 1
}

# Both ends of a pipe start at once, and only one may build. A dead owner's lock is taken over.
take_build_lock() {
  local owner
  until ln -s "$$" "$root/.build.lock" 2>/dev/null; do
    if [[ ! -w $root ]]; then
      echo "Error: the jar must be built, and $root is not writable." >&2
      exit 1
    fi
    if owner=$(readlink "$root/.build.lock") && ! kill -0 "$owner" 2>/dev/null; then
      rm -f "$root/.build.lock"
    fi
    sleep 0.2
  done
  trap 'rm -f "$root/.build.lock"' EXIT
}
