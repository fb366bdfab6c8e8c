# The Egg model under geological uncertainty: the mean NPV of its realizations.
#
# The deck is not part of welltree. It is for non-commercial use, and whoever passes it on must
# credit J.D. Jansen (2013): The Egg Model - data files. Version 1. 4TU.ResearchData.
#   https://doi.org/10.4121/uuid:916c86cd-3558-4672-829a-105c62985ab2
# This form of it is in data/egg/flow/ of https://github.com/equinor/everest-spe-rsc-2025.
# Put EGG_MODEL_FLOW.DATA, include/ and ten realizations/N/PERM.INC in a folder egg-ensemble/
# beside this file.
name: egg-ensemble
seed: 1
deck: egg-ensemble/EGG_MODEL_FLOW.DATA

realizations:
  include: PERM.INC
  files: egg-ensemble/realizations/*/PERM.INC

simulator:
  kind: builtin
  verify: none                      # Flow would run each solution ten times

schedule:
  operations: study
  horizon: 3600 days
  control-steps: 10
  report-step: 30 days

economics:
  oil-price: 50 USD/STB
  water-production-cost: 6 USD/STB
  water-injection-cost: 3 USD/STB
  discount-rate: 10%

wells:
  - {name: INJECT*, role: injector, rate: [0 m3/day, 79.5 m3/day], bhp: 420 bar}
  - {name: PROD*, role: producer, bhp: 395 bar, max-water-cut: 90%}

constraints:
  min-spacing: 24 m                 # three cells

levels:
  - {optimize: placement, simulations: 2000}
  - {optimize: controls, optimizer: stosag, simulations: 2000}

selection:
  top: 30%
