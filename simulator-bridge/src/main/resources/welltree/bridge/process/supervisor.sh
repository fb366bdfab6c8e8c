# Runs "$@" with all its output on standard error, and prints its exit status on standard output.
# On the order to stop, ends whatever it started.
#
# That order is the end of standard input. welltree holds the other end of that pipe, so the order
# arrives however welltree ends, even by kill -9.

# Prints the living processes of the run: those given, those in the simulator's session, those that
# have left it but still hold descriptor 9, and the descendants of all of these.
members() {
  for process in /proc/[0-9]*; do
    [ "$process/fd/9" -ef "$TMPDIR" ] && set -- "$@" "${process#/proc/}"
  done
  cat /proc/[0-9]*/stat 2>/dev/null | awk -v known="$*" -v session="$simulator" '
    $1 ~ /^[0-9]+$/ {
      pid = $1
      sub(/.*\) /, "")
      if ($1 != "Z") {
        parent[pid] = $2
        if ($4 == session) member[pid] = 1
      }
    }
    END {
      for (n = split(known, given); n > 0; n--) if (given[n] in parent) member[given[n]] = 1
      do {
        grown = 0
        for (pid in parent) if (!(pid in member) && (parent[pid] in member)) member[pid] = grown = 1
      } while (grown)
      for (pid in member) print pid
    }'
}

# Sends TERM, and after three seconds KILL, until no process is left. Then exits.
finish() {
  trap '' TERM
  kill -KILL "$watcher" 2>/dev/null
  left=$(members "$simulator")
  [ -n "$left" ] && kill -TERM $left 2>/dev/null
  tenths=0
  while [ -n "$left" ] && [ $tenths -lt 100 ]; do
    [ $tenths -ge 30 ] && kill -KILL $left 2>/dev/null
    sleep 0.1
    tenths=$((tenths + 1))
    left=$(members $left)
  done
  # A listing misses the child of a process that forks and ends meanwhile. A group's signal does not.
  kill -KILL "-$simulator" 2>/dev/null
  [ -z "$left" ] && wait 2>/dev/null
  rm -rf "$TMPDIR"
  exit
}

# MPI puts a socket under TMPDIR, so it must be short, and runs that share one collide.
TMPDIR=$(mktemp -d /tmp/welltree.XXXXXX) || exit
export TMPDIR

exec 3<&0 </dev/null
setsid -- "$@" >&2 3<&- 9<"$TMPDIR" &
simulator=$!
trap finish TERM
trap '' PIPE
{ read -r _ <&3; kill -TERM $$; } >&2 &
watcher=$!
wait "$simulator"
echo $?
wait "$watcher"
finish
