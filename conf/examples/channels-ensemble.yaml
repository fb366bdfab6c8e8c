# The field of channels.yaml, where nobody knows just where the channels run. docs/guide-ensemble.md explains it.
name: channels-ensemble
deck: channels/CHANNELS.DATA

realizations:
  include: PERMX.INC                # each of the files takes the place of this one
  files: channels/realizations/*.inc

simulator:
  verify: none

schedule:
  operations: study
  horizon: 3600 days
  report-step: 180 days

economics:
  oil-price: 50 USD/STB
  water-production-cost: 6 USD/STB
  water-injection-cost: 3 USD/STB
  discount-rate: 10%

wells:
  - {name: I*, role: injector, rate: 200 m3/day, bhp: 280 bar}
  - {name: P*, role: producer, bhp: 180 bar, max-water-cut: 90%}

constraints:
  min-spacing: 120 m

levels:
  - {optimize: placement, simulations: 600}

selection:
  max-clusters: 2
