# The paper's method on the channels field: one SPSA path on each level, whose iterates are clustered.
name: paper
seed: 1
deck: channels/CHANNELS.DATA

simulator:
  kind: builtin
  verify: auto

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
  - name: I*
    role: injector
    rate: [0 m3/day, 200 m3/day]
    bhp: 280 bar
  - name: P*
    role: producer
    bhp: 180 bar
    max-water-cut: 90%

constraints:
  min-spacing: 120 m

levels:
  - {optimize: placement, optimizer: spsa, iterations: 60, pairs: 3}
  - {optimize: controls, optimizer: spsa, iterations: 25, pairs: 2}

selection:
  top: 60%
  max-clusters: 3
