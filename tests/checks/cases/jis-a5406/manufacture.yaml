works: [jis-a5406]
subject: {kind: block-lot}
cases:
  - name: solid blocks are out of scope
    with: {solid: true}
    expect: [{is: not-applicable}]
  - name: all passes 10 mm, at the limit
    with: {grading.sieve_10: 100}
    expect: [{at: art2.2, about: largest, is: pass}]
  - name: all passes 10 mm, just past it
    with: {grading.sieve_10: 99.99}
    expect: [{at: art2.2, about: largest, is: fail}]
  - name: recommended grading, at the lower ends
    with: {grading.sieve_10: 100, grading.sieve_5: 65, grading.sieve_2_5: 45, grading.sieve_1_2: 30, grading.sieve_0_6: 20, grading.sieve_0_3: 10, grading.sieve_0_15: 5}
    expect:
      - {at: art2.2, about: passing the 10 mm, is: pass, advisory: true}
      - {at: art2.2, about: passing the 5 mm, is: pass, advisory: true}
      - {at: art2.2, about: passing the 2.5 mm, is: pass, advisory: true}
      - {at: art2.2, about: passing the 1.2 mm, is: pass, advisory: true}
      - {at: art2.2, about: passing the 0.6 mm, is: pass, advisory: true}
      - {at: art2.2, about: passing the 0.3 mm, is: pass, advisory: true}
      - {at: art2.2, about: passing the 0.15 mm, is: pass, advisory: true}
  - name: recommended grading, just past the lower ends
    with: {grading.sieve_10: 99.99, grading.sieve_5: 64.99, grading.sieve_2_5: 44.99, grading.sieve_1_2: 29.99, grading.sieve_0_6: 19.99, grading.sieve_0_3: 9.99, grading.sieve_0_15: 4.99}
    expect:
      - {at: art2.2, about: passing the 10 mm, is: fail, advisory: true}
      - {at: art2.2, about: passing the 5 mm, is: fail, advisory: true}
      - {at: art2.2, about: passing the 2.5 mm, is: fail, advisory: true}
      - {at: art2.2, about: passing the 1.2 mm, is: fail, advisory: true}
      - {at: art2.2, about: passing the 0.6 mm, is: fail, advisory: true}
      - {at: art2.2, about: passing the 0.3 mm, is: fail, advisory: true}
      - {at: art2.2, about: passing the 0.15 mm, is: fail, advisory: true}
  - name: recommended grading, at the upper ends
    with: {grading.sieve_5: 85, grading.sieve_2_5: 65, grading.sieve_1_2: 50, grading.sieve_0_6: 40, grading.sieve_0_3: 30, grading.sieve_0_15: 20}
    expect:
      - {at: art2.2, about: passing the 5 mm, is: pass, advisory: true}
      - {at: art2.2, about: passing the 2.5 mm, is: pass, advisory: true}
      - {at: art2.2, about: passing the 1.2 mm, is: pass, advisory: true}
      - {at: art2.2, about: passing the 0.6 mm, is: pass, advisory: true}
      - {at: art2.2, about: passing the 0.3 mm, is: pass, advisory: true}
      - {at: art2.2, about: passing the 0.15 mm, is: pass, advisory: true}
  - name: recommended grading, just past the upper ends
    with: {grading.sieve_5: 85.01, grading.sieve_2_5: 65.01, grading.sieve_1_2: 50.01, grading.sieve_0_6: 40.01, grading.sieve_0_3: 30.01, grading.sieve_0_15: 20.01}
    expect:
      - {at: art2.2, about: passing the 5 mm, is: fail, advisory: true}
      - {at: art2.2, about: passing the 2.5 mm, is: fail, advisory: true}
      - {at: art2.2, about: passing the 1.2 mm, is: fail, advisory: true}
      - {at: art2.2, about: passing the 0.6 mm, is: fail, advisory: true}
      - {at: art2.2, about: passing the 0.3 mm, is: fail, advisory: true}
      - {at: art2.2, about: passing the 0.15 mm, is: fail, advisory: true}
  - name: sulphate, at the limit
    with: {aggregate: river, so3: 0.5}
    expect: [{at: art2.3, about: sulphate, is: pass}]
  - name: sulphate, just past it
    with: {aggregate: river, so3: 0.5001}
    expect: [{at: art2.3, about: sulphate, is: fail}]
  - name: cinders with 0.4% of sulphate
    with: {aggregate: cinder, so3: 0.4}
    expect: [{at: art2.3, about: sulphate, is: pass}]
  - name: river aggregate, untested
    with: {aggregate: river, so3_test_omitted: true}
    expect: [{at: art2.3, about: sulphate, is: not-applicable}]
  - name: hard aggregate, untested
    with: {aggregate: hard, so3_test_omitted: true}
    expect: [{at: art2.3, about: sulphate, is: needs-input}]
  - name: ignition loss, at the limit
    with: {aggregate: cinder, ignition_loss: 20}
    expect: [{at: art2.3, about: ignition, is: pass}]
  - name: ignition loss, just past it
    with: {aggregate: cinder, ignition_loss: 20.01}
    expect: [{at: art2.3, about: ignition, is: fail}]
  - name: only cinders have an ignition limit
    with: {aggregate: light, ignition_loss: 30}
    expect: [{at: art2.3, about: ignition, is: not-applicable}]
  - name: cement, at the limit
    with: {cement_content: 220}
    expect: [{at: art2.4, is: pass}]
  - name: cement, just past it
    with: {cement_content: 219.9}
    expect: [{at: art2.4, is: fail}]
  # 50 kg / (N x V). The printed 38, 35 and 24 give 219.3, 219.8 and 219.3 kg/m3.
  - name: 45 blocks of 5.0 L
    with: {net_volume: 5.0, blocks_per_bag: 45}
    expect:
      - {at: art2.4, is: pass, check: cement_content, actual: 222.2}
      - {at: art2.4, about: per bag, is: pass, limit: 45}
  - name: one more of 5.0 L
    with: {net_volume: 5.0, blocks_per_bag: 46}
    expect:
      - {at: art2.4, is: fail, check: cement_content}
      - {at: art2.4, about: per bag, is: fail}
  - name: 41 blocks of 5.5 L
    with: {net_volume: 5.5, blocks_per_bag: 41}
    expect:
      - {at: art2.4, is: pass, check: cement_content, actual: 221.7}
      - {at: art2.4, about: per bag, is: pass, limit: 41}
  - name: one more of 5.5 L
    with: {net_volume: 5.5, blocks_per_bag: 42}
    expect:
      - {at: art2.4, is: fail, check: cement_content}
      - {at: art2.4, about: per bag, is: fail}
  - name: 38 blocks of 6.0 L
    with: {net_volume: 6.0, blocks_per_bag: 38}
    expect:
      - {at: art2.4, is: needs-judgement, reading: rounded-up}
      - {at: art2.4, about: per bag, is: pass, limit: 38}
  - name: one more of 6.0 L
    with: {net_volume: 6.0, blocks_per_bag: 39}
    expect:
      - {at: art2.4, is: fail, check: cement_content}
      - {at: art2.4, about: per bag, is: fail}
  - name: 35 blocks of 6.5 L
    with: {net_volume: 6.5, blocks_per_bag: 35}
    expect:
      - {at: art2.4, is: needs-judgement, reading: rounded-up}
      - {at: art2.4, about: per bag, is: pass, limit: 35}
  - name: one more of 6.5 L
    with: {net_volume: 6.5, blocks_per_bag: 36}
    expect:
      - {at: art2.4, is: fail, check: cement_content}
      - {at: art2.4, about: per bag, is: fail}
  - name: 32 blocks of 7.0 L
    with: {net_volume: 7.0, blocks_per_bag: 32}
    expect:
      - {at: art2.4, is: pass, check: cement_content, actual: 223.2}
      - {at: art2.4, about: per bag, is: pass, limit: 32}
  - name: one more of 7.0 L
    with: {net_volume: 7.0, blocks_per_bag: 33}
    expect:
      - {at: art2.4, is: fail, check: cement_content}
      - {at: art2.4, about: per bag, is: fail}
  - name: 30 blocks of 7.5 L
    with: {net_volume: 7.5, blocks_per_bag: 30}
    expect:
      - {at: art2.4, is: pass, check: cement_content, actual: 222.2}
      - {at: art2.4, about: per bag, is: pass, limit: 30}
  - name: one more of 7.5 L
    with: {net_volume: 7.5, blocks_per_bag: 31}
    expect:
      - {at: art2.4, is: fail, check: cement_content}
      - {at: art2.4, about: per bag, is: fail}
  - name: 28 blocks of 8.0 L
    with: {net_volume: 8.0, blocks_per_bag: 28}
    expect:
      - {at: art2.4, is: pass, check: cement_content, actual: 223.2}
      - {at: art2.4, about: per bag, is: pass, limit: 28}
  - name: one more of 8.0 L
    with: {net_volume: 8.0, blocks_per_bag: 29}
    expect:
      - {at: art2.4, is: fail, check: cement_content}
      - {at: art2.4, about: per bag, is: fail}
  - name: 26 blocks of 8.5 L
    with: {net_volume: 8.5, blocks_per_bag: 26}
    expect:
      - {at: art2.4, is: pass, check: cement_content, actual: 226.2}
      - {at: art2.4, about: per bag, is: pass, limit: 26}
  - name: one more of 8.5 L
    with: {net_volume: 8.5, blocks_per_bag: 27}
    expect:
      - {at: art2.4, is: fail, check: cement_content}
      - {at: art2.4, about: per bag, is: fail}
  - name: 25 blocks of 9.0 L
    with: {net_volume: 9.0, blocks_per_bag: 25}
    expect:
      - {at: art2.4, is: pass, check: cement_content, actual: 222.2}
      - {at: art2.4, about: per bag, is: pass, limit: 25}
  - name: one more of 9.0 L
    with: {net_volume: 9.0, blocks_per_bag: 26}
    expect:
      - {at: art2.4, is: fail, check: cement_content}
      - {at: art2.4, about: per bag, is: fail}
  - name: 24 blocks of 9.5 L
    with: {net_volume: 9.5, blocks_per_bag: 24}
    expect:
      - {at: art2.4, is: needs-judgement, reading: rounded-up}
      - {at: art2.4, about: per bag, is: pass, limit: 24}
  - name: one more of 9.5 L
    with: {net_volume: 9.5, blocks_per_bag: 25}
    expect:
      - {at: art2.4, is: fail, check: cement_content}
      - {at: art2.4, about: per bag, is: fail}
  - name: exactly 220 from the count
    with: {net_volume: 5, blocks_per_bag: 500/11}
    expect: [{at: art2.4, is: pass, check: cement_content, actual: 220}]
  - name: first curing, at the limit
    with: {initial_curing: 500}
    expect: [{at: art2.6, about: first, is: pass}]
  - name: first curing, just past it
    with: {initial_curing: 499.9}
    expect: [{at: art2.6, about: first, is: fail}]
  - name: all curing, at the limit
    with: {total_curing: 4000}
    expect: [{at: art2.6, about: moist, is: pass}]
  - name: all curing, just past it
    with: {total_curing: 3999}
    expect: [{at: art2.6, about: moist, is: fail}]
  - name: storage, at the limit
    with: {storage: 7}
    expect: [{at: art2.6, about: storage, is: pass}]
  - name: storage, just past it
    with: {storage: 6.99}
    expect: [{at: art2.6, about: storage, is: fail}]
  # 20 x 190 = 3800; 100 hours at 2 degrees add nothing, and at 2.001 they add 200.1.
  - name: curing at 2 degrees
    with: {curing_log: [{temperature: 20, duration: 190}, {temperature: 2, duration: 100}]}
    expect: [{at: art2.6, about: moist, is: fail, actual: 3800}]
  - name: curing at -5 degrees
    with: {curing_log: [{temperature: 20, duration: 190}, {temperature: -5, duration: 100}]}
    expect: [{at: art2.6, about: moist, is: fail, actual: 3800}]
  - name: curing at 2.001 degrees
    with: {curing_log: [{temperature: 20, duration: 190}, {temperature: 2.001, duration: 100}]}
    expect: [{at: art2.6, about: moist, is: pass, actual: 4000.1}]
  - name: heating, at the limit
    with: {steam_cured: true, steam_rise: 15}
    expect: [{at: art2.6, about: heating, is: pass}]
  - name: heating, just past it
    with: {steam_cured: true, steam_rise: 15.01}
    expect: [{at: art2.6, about: heating, is: fail}]
  - name: peak, at the limit
    with: {steam_cured: true, steam_peak: 65}
    expect: [{at: art2.6, about: peak, is: pass}]
  - name: peak, just past it
    with: {steam_cured: true, steam_peak: 65.01}
    expect: [{at: art2.6, about: peak, is: fail}]
  - name: no steam
    with: {steam_cured: false}
    expect: [{at: art2.6, is: not-applicable, check: steam_curing}]
  - name: autoclaving is exempt
    with: {special_curing: true, steam_cured: false, storage: 0}
    expect: [{at: art2.6, is: not-applicable}]
  - name: but not the steam curing before it
    with: {special_curing: true, steam_cured: true, steam_peak: 66, storage: 0}
    expect:
      - {at: art2.6, about: peak, is: fail}
      - {at: art2.6, check: curing, is: not-applicable}
  # 22.5 x 1200 / (19^2 x 2.7) = 27.70.
  - name: bending
    with: {bending_tests: [{load: 1200, height: 19, face_shell: 2.7}]}
    expect: [{at: art6.3, actual: 27.7, within: 0.0002}]
