# A simulator that only waits. Its oil is a checksum of the deck's wells, so that every design has
# a value of its own. Files in the folder $1 steer it while a study runs.
set -eu
controls=$1
deck=$2
checksum=$(sed -n '/^SCHEDULE/,$p' "$deck" | cksum)
design=${checksum%% *}

# A design keeps its permit, so that a run which a fault has cut short needs no second one.
take_permit() {
  [ -e "$controls/permit-$design" ] && return
  for permit in "$controls"/permits/*; do
    [ -e "$permit" ] && mv "$permit" "$controls/permit-$design" 2>/dev/null && return
  done
  return 1
}

until [ -e "$controls/free" ] || take_permit; do
  : >"$controls/held"
  sleep 0.2
done
if [ -e "$controls/no-licence" ]; then
  echo 'Error: the licence server does not answer'
  exit 3
fi
[ ! -e "$controls/delay" ] || sleep "$(cat "$controls/delay")"

rate=$((1000 + design % 1000))
if [ -e "$controls/worst" ]; then
  [ -s "$controls/worst" ] || echo "$design" >"$controls/worst"
  [ "$(cat "$controls/worst")" != "$design" ] || rate=900
fi

printf "%s\n" "'KEYWORDS' 4 'CHAR' 'TIME' 'FOPT' 'FWPT' 'FWIT'" \
  "'UNITS' 4 'CHAR' 'DAYS' 'SM3' 'SM3' 'SM3'" >"${deck%.*}.FSMSPEC"
awk -v rate="$rate" '
  step { day += $1; printf "\047PARAMS\047 4 \047REAL\047 %s %s 0 0\n", day, day * rate }
  { step = /^TSTEP/ }' "$deck" >"${deck%.*}.FUNSMRY"
