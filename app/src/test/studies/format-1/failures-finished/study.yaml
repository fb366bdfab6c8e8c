name: failures
seed: 1
deck: CHANNELS.DATA
schedule: {horizon: 1800 days, control-steps: 2, report-step: 450 days}
economics:
  oil-price: [{price: 50 USD/STB}, {from: 2032-01-01, price: 60 USD/STB}]
  water-production-cost: 6 USD/STB
  water-injection-cost: 3 USD/STB
  well-cost: 1 M USD
  discount-rate: 10%
wells:
  - {name: [I1, I3], rate: [0 m3/day, 200 m3/day], bhp: 280 bar}
  - {name: [P2, P3], bhp: 180 bar, max-water-cut: 90%}
constraints: {min-spacing: 120 m, max-injection: 350 m3/day}
simulator:
  kind: command
  verify: none
  retries: 0
  # Makes up a forecast from the wells' columns, and fails where their sum is a multiple of 5.
  command:
    - sh
    - -c
    - |
      sum=$(awk '/^WELSPECS/ { on = 1; next } /^\// { on = 0 } on { s += $3 + $4 } END { print s }' "$1")
      [ $((sum % 5)) != 0 ] || { echo 'Error: the solver did not converge'; exit 1; }
      printf '%s\n' "'KEYWORDS' 4 'CHAR' 'TIME' 'FOPT' 'FWPT' 'FWIT'" "'UNITS' 4 'CHAR' 'DAYS' 'SM3' 'SM3' 'SM3'" >"${1%.*}.FSMSPEC"
      for day in 450 900 1350 1800; do echo "'PARAMS' 4 'REAL' $day $((day * sum)) 0 0"; done >"${1%.*}.FUNSMRY"
    - sh
    - '{deck}'
levels:
  - {optimize: placement, optimizer: spsa, iterations: 6, pairs: 2}
  - {optimize: controls, iterations: 2, batch: 2}
selection: {max-clusters: 2, top: 50%}
