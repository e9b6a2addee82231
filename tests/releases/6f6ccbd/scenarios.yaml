# What-ifs for the allocate sample:  nyrules allocate classyear.xlsx --scenarios scenarios.yaml
scenarios:
  - name: Highways cost 15% more
    cells:
      - {table: upgrades, where: {category: highway}, column: cost, times: 1.15}

  - name: Smaller Valley circuit
    cells:
      - {table: upgrades, row: Valley third circuit, column: size_mw, value: 380}
      - {table: upgrades, row: Valley third circuit, column: cost, plus: -30000000}

  - name: Foxglove withdraws
    drop:
      - {table: projects, where: {developer: Foxglove Renewables}}

  - name: Threshold at 65%
    set: {highway_threshold: 65%}
