imports: [epd_bench]
targets:
  main:
    resources:
      RemotePlace:
        name: left
    drivers:
      EpdDriver: {}
