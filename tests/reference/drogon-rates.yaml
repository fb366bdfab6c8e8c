# How much water should Drogon's two injectors take? All else runs as the deck says.
# Its two paths are relative to the folder of the third-party decks: see README.md.
name: drogon-rates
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
  control-steps: 4

economics:
  oil-price: 440 USD/m3
  gas-price: 0.4 USD/m3
  water-production-cost: 6.3 USD/m3
  water-injection-cost: 6.3 USD/m3
  discount-rate: 8%
  reference-date: 2023-01-01

wells:
  - name: [A5, A6]
    rate: [0 m3/day, 8000 m3/day]

levels:
  - {optimize: controls, simulations: 500}
