# shellcheck shell=bash
# Shared by the launchers, which set $root first. It gives them $java, $options and $user_options.
: "${root:?}"

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null; then
  echo "Error: $java is not there. Install a JDK, 17 or later, or correct JAVA_HOME." >&2
  exit 1
fi

# Java reads arguments and file names by the locale, and by ASCII if any part of that is not installed.
case $(locale charmap 2>&1 || echo ASCII) in
  *ANSI_X3.4* | *ASCII* | *locale:*) export LC_ALL=C.UTF-8 ;;
esac 2>/dev/null

# Java takes the options in these variables before ours.
read -r -d '' -a early_options <<<"${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" || true
# shellcheck disable=SC2034 # The launchers pass them last.
read -r -d '' -a user_options <<<"${JAVA_OPTS:-}" || true

options=("@$root/config/jvm.options")
if [[ $OSTYPE == linux* ]]; then options+=(-XX:+UseTransparentHugePages); fi
# Ours set what is logged to the standard streams, so the user's wishes for those must come again.
console_log='^-verbose|^-Xlog(:[^:]*(:(stdout|stderr)?(:.*)?)?)?$'
for option in "${early_options[@]}"; do
  if [[ $option =~ $console_log && $option != -Xlog:disable ]]; then options+=("$option"); fi
done

build_lock=$root/.build.lock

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
  is_stale "$@" || [[ -e $build_lock ]] || return 0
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
    cd "$root" && mvn -B -q -Dquick -Dstyle.color=never -pl "${*:2}" -am package </dev/null >&2 || exit
    # Maven leaves a jar as it is if its bytes come out the same, and it would stay stale.
    touch "$1"
  ) || exit 1
}

# Both ends of a pipe start at once, and only one may build. A dead owner's lock is taken over.
take_build_lock() {
  local owner why turns=0 unowned=0 patience=${CLIPOGD_BUILD_WAIT:-900}
  until why=$({ set -o noclobber && echo "$$" >"$build_lock"; } 2>&1); do
    if owner=$(cat "$build_lock" 2>/dev/null) && [[ -n $owner ]] && kill -0 "$owner" 2>/dev/null; then
      if ((turns++ == 0)); then echo "Waiting for process $owner to build the jar ..." >&2; fi
      if ((turns > 5 * patience)); then
        echo "Error: process $owner has held $build_lock for $patience s. If it is not building, remove that file." >&2
        exit 1
      fi
    elif ((++unowned > 10)); then
      echo "Error: the jar must be built, and $build_lock cannot be made: ${why##*: }. Make it writable, or remove it." >&2
      exit 1
    elif [[ -n $owner ]] || ((unowned > 5)); then
      # An empty one may be a moment from having its owner's id.
      rm -f "$build_lock" 2>/dev/null || true
    fi
    sleep 0.2
  done
  trap 'rm -f "$build_lock"' EXIT
}
