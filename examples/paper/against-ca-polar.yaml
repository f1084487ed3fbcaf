# Deep polar against CA-polar codes at three rates.
title: Against CA-polar codes, N = 128, list 8
ebn0: 1:0.5:5.5
errors: 400
frames: 4e6
stop-bler: 1e-4
target: [1e-3, 1e-4]
chains:
  - {label: "Deep polar K=32", code: "dp-128-32", decoder: "scl-bpc:list=8"}
  - {label: "CA-polar K=32", code: "ca-polar:n=128,k=32,crc=crc6", decoder: "scl:list=8"}
  - {label: "Deep polar K=56", code: "dp-128-56", decoder: "scl-bpc:list=8"}
  - {label: "CA-polar K=56", code: "ca-polar:n=128,k=56,crc=crc6", decoder: "scl:list=8"}
  - {label: "Deep polar K=96", code: "dp-128-96", decoder: "scl-bpc:list=8"}
  - {label: "CA-polar K=96", code: "ca-polar:n=128,k=96,crc=crc6", decoder: "scl:list=8"}
