# A downlink control channel with real estimation: 1, 2 and 4 control channel elements, with a CRC of 11 bits on each
# polar code. docs/radio.md has the results.
title: Control channel, TDLC300, 100 Hz, two antennas, LMMSE
modulator: "ofdm:scs=15,symbols=2,pilots=pdcch,estimator=(lmmse)"
channel: "tdl:model=tdlc300,doppler=100,rx=2"
stage: interleaver
esn0: 5
find-bler: 1e-2
errors: 1000
panel: n
chains:
  - {label: "5G polar, 108", code: "nr-uci:a=40,e=108", decoder: "scl:list=8"}
  - {label: "Deep polar, 108", code: "deep-polar:k=40,e=108,crc=crc11", decoder: "scl:list=8"}
  - {label: "PAC, 108", code: "pac:k=40,e=108,crc=crc11,profile=5g", decoder: "scl:list=8"}
  - {label: "5G LDPC, 108", code: "nr-ldpc:k=40,n=108", decoder: "bp:iterations=20"}
  - {label: "5G polar, 216", code: "nr-uci:a=80,e=216", decoder: "scl:list=8"}
  - {label: "Deep polar, 216", code: "deep-polar:k=80,e=216,crc=crc11", decoder: "scl:list=8"}
  - {label: "PAC, 216", code: "pac:k=80,e=216,crc=crc11,profile=5g", decoder: "scl:list=8"}
  - {label: "5G LDPC, 216", code: "nr-ldpc:k=80,n=216", decoder: "bp:iterations=20"}
  - {label: "5G polar, 432", code: "nr-uci:a=160,e=432", decoder: "scl:list=8"}
  - {label: "Deep polar, 432", code: "deep-polar:k=160,e=432,crc=crc11", decoder: "scl:list=8"}
  - {label: "PAC, 432", code: "pac:k=160,e=432,crc=crc11,profile=5g", decoder: "scl:list=8"}
  - {label: "5G LDPC, 432", code: "nr-ldpc:k=160,n=432", decoder: "bp:iterations=20"}
