# On Egg's own layout, which layers of each producer should be open, and when? The rates are free too.
name: egg-zones
deck: egg/Egg_Model_ECL.DATA  # egg.yaml says where to get it

schedule: {operations: study, horizon: 3600 days, control-steps: 10}

economics:
  oil-price: 50 USD/STB
  water-production-cost: 6 USD/STB
  water-injection-cost: 3 USD/STB
  discount-rate: 10%

wells:
  - {name: INJECT*, role: injector, rate: [0 m3/day, 79.5 m3/day], bhp: 420 bar}
  - {name: PROD*, role: producer, bhp: 395 bar, max-water-cut: 90%, zones: 7, zone-control: on-off}

levels:
  - {optimize: controls, simulations: 1000}

selection: {max-clusters: 1}
