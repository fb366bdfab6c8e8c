# What should a team do with a waterflood that makes more water each year?
name: terrace
deck: terrace/TERRACE.DATA

schedule: {start: end-of-history, horizon: 2047-01-01, control-steps: 4, report-step: 3 months}

economics:
  oil-price: 60 EUR/STB
  water-production-cost: 3 EUR/STB
  water-injection-cost: 1 EUR/STB
  fixed-cost: 10 M EUR/year
  abandonment-cost: 20 M EUR
  discount-rate: 8%

wells:
  - name: [I1, P1, P2]
    zones: [{name: thief, layers: 3}]
    zone-control: on-off
  - name: P3
    convert: {to: injector, cost: 3 M EUR, downtime: 30 days, rate: 700 m3/day, bhp: 300 bar}
  - name: NEW
    role: producer
    at: [14, 3]
    layers: [1, 2]
    diameter: 0.2 m
    rate: 600 m3/day
    bhp: 140 bar
    cost: 15 M EUR
    within: terrace/licence.csv

constraints:
  max-liquid: 1600 m3/day

levels:
  - {optimize: [placement, completions], simulations: 200}
  - {optimize: controls, simulations: 120}

selection: {max-clusters: 2}
