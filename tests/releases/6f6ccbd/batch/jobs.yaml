# One month, from what each resource may sell to what its failures cost. Run: nyrules batch jobs.yaml
# Paths start from this file's folder. Every company and figure is invented.
jobs:
  - command: accredit
    inputs: chain/fleet.csv
    output: out/accredit.xlsx

  # The areas have no derating factors: those come from the accredited resources.
  - command: requirements
    inputs: [chain/areas.csv, chain/lse_loads.csv]
    results: accredit
    output: out/requirements.xlsx

  # The curves have no requirements, and each offer is checked against its resource's UCAP.
  - command: auction
    inputs: [chain/curves.csv, chain/offers.csv]
    results: [accredit, requirements]
    output: out/auction.xlsx

  # The events have no prices: each takes the auction's, in the area where its resource cleared.
  - command: sanctions
    inputs: [chain/events.csv, chain/resources.csv]
    results: auction
    set: {month: 2026-07}
    output: out/sanctions.xlsx
