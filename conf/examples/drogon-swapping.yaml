# Only three of Drogon's four producers can be open at once. The problem of Everest's swapping tutorial.
name: drogon-swapping

realizations:
  decks: drogon/realization-*/iter-0/eclipse/model/FORECAST.DATA  # tests/reference/README.md says where to get them

schedule: {start: 2023-01-01, control-steps: 3}

economics:
  oil-price: 440 USD/m3
  gas-price: 0.4 USD/m3
  water-production-cost: 6.3 USD/m3
  water-injection-cost: 6.3 USD/m3
  discount-rate: 8%

# All six wells are there from the first day.
drilling: {rigs: 6, time: 1 day}
wells:
  - {name: [A1, A2, A3, A4, A5, A6], drill: true, movable: false}

constraints:
  max-open: {wells: [A1, A2, A3, A4], count: 3}

levels:
  - {optimize: controls, simulations: 300}

selection: {max-clusters: 1}
