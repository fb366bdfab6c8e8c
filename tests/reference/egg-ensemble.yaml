# The Egg study under geological uncertainty: the mean NPV of ten realizations.
name: egg-ensemble
seed: 1
deck: egg-ensemble/EGG_MODEL_FLOW.DATA

realizations:
  include: PERM.INC
  files: egg-ensemble/realizations/*/PERM.INC

simulator:
  kind: builtin
  verify: none

schedule:
  horizon: 3600 days
  control-steps: 10
  report-step: 30 days

economics:
  oil-price: 50 USD/STB
  water-production-cost: 6 USD/STB
  water-injection-cost: 3 USD/STB
  discount-rate: 10%

wells:
  - name: INJECT*
    role: injector
    rate: [0 m3/day, 79.5 m3/day]
    bhp: 420 bar
  - name: PROD*
    role: producer
    bhp: 395 bar
    max-water-cut: 90%

constraints:
  min-spacing: 24 m

levels:
  - {optimize: placement, simulations: 2000}
  - {optimize: controls, optimizer: stosag, simulations: 2000}

selection:
  top: 30%
