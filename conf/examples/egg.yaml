# The Egg model: the second case of Salehian, Haghighat Sefat and Muradov, "A Multisolution
# Optimization Framework for Well Placement and Control".
#
# The deck is not part of welltree. It is for non-commercial use, and whoever passes it on must
# credit J.D. Jansen (2013): The Egg Model - data files. Version 1. 4TU.ResearchData.
#   https://doi.org/10.4121/uuid:916c86cd-3558-4672-829a-105c62985ab2
# Its standard realization is also in open_data/egg/ of https://github.com/deepfield-team/DeepField.
# Put Egg_Model_ECL.DATA and its include files in a folder egg/ beside this file, or pass
# --set deck=PATH.
name: egg
seed: 1
deck: egg/Egg_Model_ECL.DATA

simulator:
  kind: builtin
  verify: auto

schedule:
  operations: study                 # the wells below, in place of the deck's schedule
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
  - {optimize: placement, optimizer: spsa, iterations: 50, pairs: 4}
  - {optimize: controls, optimizer: spsa, iterations: 100, pairs: 2}

selection:
  top: 30%
