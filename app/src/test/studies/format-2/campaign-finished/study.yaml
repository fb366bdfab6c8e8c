# Where should one rig drill three horizontal wells in an oil rim, and in which order?
name: ridge
seed: 1
parallelism: 6
realizations:
  decks: realization-*/RIDGE.DATA

simulator:
  kind: builtin
  verify: none

schedule:
  operations: deck
  horizon: 3 years
  report-step: 90 days

economics:
  oil-price: 70 USD/STB
  gas-price: 1 USD/Mscf
  water-production-cost: 6 USD/STB
  water-injection-cost: 3 USD/STB
  well-cost: 10 M USD
  discount-rate: 10%

drilling:
  rigs: [{name: jack-up, unavailable: [[2030-12-01, 2030-12-31]]}]
  time: 150 days
  move: 10 days
  cost: 8 M USD/km
  max-dogleg: 5 deg/30 m
  platforms:
    - {name: ALPHA, at: [500420 m, 6701190 m], kick-off: 400 m, slots: 3}

wells:
  - name: P1
    role: producer
    drill: true
    diameter: 0.2 m
    rate: 1500 m3/day
    bhp: 120 bar
    path:
      heel: [499870 m, 6701090 m, 2046 m]
      toe: [499550 m, 6700850 m, 2046 m]
      length: [200 m, 800 m]
  - name: P2
    optional: true
    role: producer
    drill: true
    diameter: 0.2 m
    rate: 1500 m3/day
    bhp: 120 bar
    path:
      heel: [500970 m, 6701290 m, 2052 m]
      toe: [501290 m, 6701530 m, 2052 m]
      length: [200 m, 800 m]
  - name: I1
    role: injector
    drill: true
    diameter: 0.2 m
    rate: 3000 m3/day
    bhp: 300 bar
    path:
      heel: [499870 m, 6701590 m, 2095 m]
      toe: [500190 m, 6701830 m, 2095 m]
      length: [200 m, 800 m]

constraints:
  min-spacing: 200 m

levels:
  - {optimize: placement, simulations: 60, fallbacks: 30%}
  - {optimize: drilling, simulations: 16}

selection:
  max-clusters: 2
  max-loss: 20%
  fallback-radius: 2
