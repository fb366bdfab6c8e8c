# In which order should one rig drill Drogon's six wells? The problem of Everest's well-order tutorial.
# Its two paths are relative to the folder of the third-party decks: see README.md.
name: drogon-order
seed: 1
deck: drogon/realization-0/iter-0/eclipse/model/FORECAST.DATA

realizations:
  decks: drogon/realization-*/iter-0/eclipse/model/FORECAST.DATA

simulator:
  kind: builtin
  verify: flow
  verify-budget: 40

schedule:
  operations: deck

economics:
  oil-price: 440 USD/m3
  gas-price: 0.4 USD/m3
  water-production-cost: 6.3 USD/m3
  water-injection-cost: 6.3 USD/m3
  discount-rate: 8%
  reference-date: 2023-01-01
  well-cost: 5 M USD

drilling:
  rigs: 1
  time: 120 days
  move: 1 day

wells:
  - {name: [A1, A2, A3, A4, A5, A6], drill: true, movable: false}

levels:
  - {optimize: drilling, simulations: 500}
