# The part of the launcher that only a source tree needs. It builds the program if a source has
# changed, and sets $lib and $cache.

output=$home/app/target/quick
lib=$output/lib
cache=$output/cache
stamp=$output/built
lock=$output/building

require_build_tools() {
  "$java" --list-modules 2>/dev/null | grep -q '^jdk\.compiler' ||
    fail "$java has no compiler, which the first run needs. $install_jdk"
  install_maven='Install Maven 3.8 or later (Debian: maven).'
  command -v mvn >/dev/null || fail "mvn was not found. $install_maven"
  maven_version=$(mvn --batch-mode --version 2>/dev/null | sed -n 's/.*Apache Maven \([0-9.]*\).*/\1/p')
  case $maven_version in
    '' | [12].* | 3.[0-7].*) fail "mvn is Maven ${maven_version:-of no known version}. $install_maven" ;;
  esac
}

# Folders count too: their time changes when a file in them is deleted.
is_built() {
  [ -f "$stamp" ] && [ -f "$lib/welltree-app.jar" ] &&
    [ -z "$(cd "$home" && find pom.xml ./*/pom.xml ./*/src/main -newer "$stamp" | grep -Ev '^\./(tests|benchmarks)/')" ]
}

# The lock is a link to its owner's process id, so one that a killed launcher left is recognized.
take_lock() {
  mkdir -p "$output" 2>/dev/null && [ -w "$output" ] ||
    fail "welltree must be built, but $output cannot be written. Run it once as the folder's owner."
  until ln -s $$ "$lock" 2>/dev/null; do
    owner=$(readlink "$lock") || owner=
    if [ -n "$owner" ] && ! kill -0 "$owner" 2>/dev/null; then
      [ "$(readlink "$lock")" != "$owner" ] || rm -f "$lock"
    else
      sleep 1
    fi
  done
  trap 'rm -f "$lock"' EXIT
  trap 'exit 130' INT TERM HUP
}

build() {
  echo 'Building welltree. The first build downloads its libraries and may take a few minutes.' >&2
  # A welltree that is running keeps the jars it has opened, as long as they are not overwritten.
  rm -rf "$stamp" "$lib" "$cache" "$output"/welltree-app-*.jar
  touch "$stamp.next"
  if ! (cd "$home" && mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip \
    package -pl app -am) >"$output/build.log" 2>&1 </dev/null; then
    grep '^\[ERROR\]' "$output/build.log" | head -n 15 >&2
    fail "The build failed. Its log is $output/build.log."
  fi
  cp "$output"/welltree-app-*.jar "$lib/welltree-app.jar"
  mv "$stamp.next" "$stamp"
}

if ! is_built; then
  require_build_tools
  take_lock
  is_built || build
  trap - EXIT INT TERM HUP
  rm -f "$lock"
fi
