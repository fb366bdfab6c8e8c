name: screened
deck: channels/CHANNELS.DATA
simulator: {kind: flow, screen: builtin}
schedule: {operations: deck, horizon: 360 days, report-step: 180 days}
economics: {oil-price: 50 USD/STB, water-injection-cost: 3 USD/STB, discount-rate: 10%}
wells:
  - {name: [I*, P*]}
levels:
  - {optimize: placement, simulations: 20, starts: 1, batch: 4, fallbacks: 0%}
selection: {max-clusters: 1}
