# Turbo equalisation of the channel Proakis B. Each pass gains, up to the error rate without interference.
title: Turbo equalisation of Proakis B
code: conv:k=510,generators=7+5,termination=zero
ebn0: 2:1:5
errors: 200
y: ber
chains:
  - label: Proakis B
    decoder: iterative:inner=(bcjr)
    modulator: equaliser
    channel: "isi:taps=[0.407,0.815,0.407]"
    stage: interleaver
    vary: decoder.passes=1,2,4,8
  - label: No interference
    decoder: bcjr
