highway_threshold: 65%
without: [0911]
