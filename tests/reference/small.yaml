# 300 cells in FIELD units: a whole study in seconds, even through Flow.
name: small
seed: 1
deck: spe1_2p/SPE1CASE2_2P.DATA

simulator:
  kind: builtin
  verify: none

schedule:
  operations: study
  horizon: 3600 days
  control-steps: 4
  report-step: 90 days

economics:
  oil-price: 50 USD/STB
  water-production-cost: 6 USD/STB
  water-injection-cost: 3 USD/STB
  discount-rate: 10%

wells:
  - name: INJ
    role: injector
    rate: [0 STB/day, 30000 STB/day]
    bhp: 9000 psi
  - name: PROD
    role: producer
    rate: [0 STB/day, 30000 STB/day]
    bhp: 1000 psi
    max-water-cut: 90%

constraints:
  min-spacing: 2000 ft

levels:
  - {optimize: placement, optimizer: spsa, iterations: 10, pairs: 1}
  - {optimize: controls, optimizer: spsa, iterations: 10, pairs: 1}

selection:
  top: 50%
