art1:
  title: {ja: 鉄筋と鉄線の表, en: Tables of bars and wire}
  class: definition
  summary:
    ja: 丸鋼と鉄線の寸法の早見表。要求事項はない。
    en: Look-up tables for round bars and wire. They require nothing.
  topics: [materials]
table1:
  title: {ja: 鉄筋の断面積と周長, en: Area and perimeter of bars}
  summary:
    ja: 径 4〜32 mm の丸鋼の重量と、1〜10本の断面積 (cm²)・周長 (cm)。
    en: The weight of round bars of 4 to 32 mm, and the area (cm²) and perimeter (cm) of one to ten of them.
  topics: [materials]
  rows:
    - [{ja: 径 (mm), en: Diameter (mm)}, {ja: 重量 (kg/m), en: Weight (kg/m)}, {ja: '1本 (cm², cm)', en: '1 bar (cm², cm)'}, {ja: '2本 (cm², cm)', en: '2 bars (cm², cm)'}, {ja: '3本 (cm², cm)', en: '3 bars (cm², cm)'}, {ja: '4本 (cm², cm)', en: '4 bars (cm², cm)'}, {ja: '5本 (cm², cm)', en: '5 bars (cm², cm)'}, {ja: '6本 (cm², cm)', en: '6 bars (cm², cm)'}, {ja: '7本 (cm², cm)', en: '7 bars (cm², cm)'}, {ja: '8本 (cm², cm)', en: '8 bars (cm², cm)'}, {ja: '9本 (cm², cm)', en: '9 bars (cm², cm)'}, {ja: '10本 (cm², cm)', en: '10 bars (cm², cm)'}]
    - ['4', '{d4.weight=0.099 kg/m}', '{d4.area1=0.126 cm2} {d4.perimeter1=1.26 cm}', '{d4.area2=0.251 cm2} {d4.perimeter2=2.51 cm}', '{d4.area3=0.377 cm2} {d4.perimeter3=3.77 cm}', '{d4.area4=0.502 cm2} {d4.perimeter4=5.02 cm}', '{d4.area5=0.628 cm2} {d4.perimeter5=6.28 cm}', '{d4.area6=0.754 cm2} {d4.perimeter6=7.53 cm}', '{d4.area7=0.878 cm2} {d4.perimeter7=8.78 cm}', '{d4.area8=1.006 cm2} {d4.perimeter8=10.04 cm}', '{d4.area9=1.13 cm2} {d4.perimeter9=11.30 cm}', '{d4.area10=1.26 cm2} {d4.perimeter10=12.55 cm}']
    - ['6', '{d6.weight=0.222 kg/m}', '{d6.area1=0.282 cm2} {d6.perimeter1=1.88 cm}', '{d6.area2=0.564 cm2} {d6.perimeter2=3.76 cm}', '{d6.area3=0.846 cm2} {d6.perimeter3=5.64 cm}', '{d6.area4=1.128 cm2} {d6.perimeter4=7.52 cm}', '{d6.area5=1.410 cm2} {d6.perimeter5=9.40 cm}', '{d6.area6=1.690 cm2} {d6.perimeter6=11.28 cm}', '{d6.area7=1.975 cm2} {d6.perimeter7=13.16 cm}', '{d6.area8=2.25 cm2} {d6.perimeter8=15.04 cm}', '{d6.area9=2.54 cm2} {d6.perimeter9=16.92 cm}', '{d6.area10=2.82 cm2} {d6.perimeter10=18.80 cm}']
    - ['8', '{d8.weight=0.394 kg/m}', '{d8.area1=0.502 cm2} {d8.perimeter1=2.51 cm}', '{d8.area2=1.004 cm2} {d8.perimeter2=5.02 cm}', '{d8.area3=1.506 cm2} {d8.perimeter3=7.53 cm}', '{d8.area4=2.008 cm2} {d8.perimeter4=10.04 cm}', '{d8.area5=2.510 cm2} {d8.perimeter5=12.55 cm}', '{d8.area6=3.01 cm2} {d8.perimeter6=15.05 cm}', '{d8.area7=3.51 cm2} {d8.perimeter7=17.55 cm}', '{d8.area8=4.01 cm2} {d8.perimeter8=20.08 cm}', '{d8.area9=4.52 cm2} {d8.perimeter9=22.60 cm}', '{d8.area10=5.02 cm2} {d8.perimeter10=25.10 cm}']
    - ['9', '{d9.weight=0.499 kg/m}', '{d9.area1=0.64 cm2} {d9.perimeter1=2.83 cm}', '{d9.area2=1.27 cm2} {d9.perimeter2=5.65 cm}', '{d9.area3=1.91 cm2} {d9.perimeter3=8.48 cm}', '{d9.area4=2.54 cm2} {d9.perimeter4=11.31 cm}', '{d9.area5=3.18 cm2} {d9.perimeter5=14.14 cm}', '{d9.area6=3.82 cm2} {d9.perimeter6=16.96 cm}', '{d9.area7=4.45 cm2} {d9.perimeter7=19.79 cm}', '{d9.area8=5.09 cm2} {d9.perimeter8=22.62 cm}', '{d9.area9=5.73 cm2} {d9.perimeter9=25.45 cm}', '{d9.area10=6.36 cm2} {d9.perimeter10=28.27 cm}']
    - ['12', '{d12.weight=0.888 kg/m}', '{d12.area1=1.13 cm2} {d12.perimeter1=3.77 cm}', '{d12.area2=2.26 cm2} {d12.perimeter2=7.54 cm}', '{d12.area3=3.39 cm2} {d12.perimeter3=11.31 cm}', '{d12.area4=4.52 cm2} {d12.perimeter4=15.08 cm}', '{d12.area5=5.65 cm2} {d12.perimeter5=18.85 cm}', '{d12.area6=6.79 cm2} {d12.perimeter6=22.62 cm}', '{d12.area7=7.91 cm2} {d12.perimeter7=26.39 cm}', '{d12.area8=9.05 cm2} {d12.perimeter8=30.16 cm}', '{d12.area9=10.18 cm2} {d12.perimeter9=33.93 cm}', '{d12.area10=11.31 cm2} {d12.perimeter10=37.70 cm}']
    - ['13', '{d13.weight=1.042 kg/m}', '{d13.area1=1.33 cm2} {d13.perimeter1=4.08 cm}', '{d13.area2=2.65 cm2} {d13.perimeter2=8.17 cm}', '{d13.area3=3.98 cm2} {d13.perimeter3=12.25 cm}', '{d13.area4=5.31 cm2} {d13.perimeter4=16.34 cm}', '{d13.area5=6.64 cm2} {d13.perimeter5=20.42 cm}', '{d13.area6=7.96 cm2} {d13.perimeter6=24.50 cm}', '{d13.area7=9.29 cm2} {d13.perimeter7=28.60 cm}', '{d13.area8=10.62 cm2} {d13.perimeter8=32.67 cm}', '{d13.area9=11.95 cm2} {d13.perimeter9=36.76 cm}', '{d13.area10=13.27 cm2} {d13.perimeter10=40.84 cm}']
    - ['16', '{d16.weight=1.578 kg/m}', '{d16.area1=2.01 cm2} {d16.perimeter1=5.03 cm}', '{d16.area2=4.02 cm2} {d16.perimeter2=10.05 cm}', '{d16.area3=6.03 cm2} {d16.perimeter3=15.08 cm}', '{d16.area4=8.04 cm2} {d16.perimeter4=20.10 cm}', '{d16.area5=10.05 cm2} {d16.perimeter5=25.13 cm}', '{d16.area6=12.06 cm2} {d16.perimeter6=30.16 cm}', '{d16.area7=14.07 cm2} {d16.perimeter7=35.19 cm}', '{d16.area8=16.08 cm2} {d16.perimeter8=40.21 cm}', '{d16.area9=18.09 cm2} {d16.perimeter9=45.24 cm}', '{d16.area10=20.11 cm2} {d16.perimeter10=50.27 cm}']
    - ['19', '{d19.weight=2.226 kg/m}', '{d19.area1=2.84 cm2} {d19.perimeter1=5.97 cm}', '{d19.area2=5.67 cm2} {d19.perimeter2=11.94 cm}', '{d19.area3=8.51 cm2} {d19.perimeter3=17.91 cm}', '{d19.area4=11.34 cm2} {d19.perimeter4=23.88 cm}', '{d19.area5=14.18 cm2} {d19.perimeter5=29.85 cm}', '{d19.area6=17.02 cm2} {d19.perimeter6=35.81 cm}', '{d19.area7=19.85 cm2} {d19.perimeter7=41.78 cm}', '{d19.area8=22.68 cm2} {d19.perimeter8=47.75 cm}', '{d19.area9=25.52 cm2} {d19.perimeter9=53.72 cm}', '{d19.area10=28.35 cm2} {d19.perimeter10=59.69 cm}']
    - ['22', '{d22.weight=2.984 kg/m}', '{d22.area1=3.80 cm2} {d22.perimeter1=6.91 cm}', '{d22.area2=7.60 cm2} {d22.perimeter2=13.82 cm}', '{d22.area3=11.40 cm2} {d22.perimeter3=20.73 cm}', '{d22.area4=15.21 cm2} {d22.perimeter4=27.65 cm}', '{d22.area5=19.01 cm2} {d22.perimeter5=34.56 cm}', '{d22.area6=22.81 cm2} {d22.perimeter6=41.47 cm}', '{d22.area7=26.61 cm2} {d22.perimeter7=48.38 cm}', '{d22.area8=30.41 cm2} {d22.perimeter8=55.29 cm}', '{d22.area9=34.21 cm2} {d22.perimeter9=62.20 cm}', '{d22.area10=38.01 cm2} {d22.perimeter10=69.12 cm}']
    - ['25', '{d25.weight=3.853 kg/m}', '{d25.area1=4.91 cm2} {d25.perimeter1=7.85 cm}', '{d25.area2=9.82 cm2} {d25.perimeter2=15.71 cm}', '{d25.area3=14.73 cm2} {d25.perimeter3=23.56 cm}', '{d25.area4=19.63 cm2} {d25.perimeter4=31.42 cm}', '{d25.area5=24.54 cm2} {d25.perimeter5=39.27 cm}', '{d25.area6=29.45 cm2} {d25.perimeter6=47.12 cm}', '{d25.area7=34.36 cm2} {d25.perimeter7=54.98 cm}', '{d25.area8=39.27 cm2} {d25.perimeter8=62.83 cm}', '{d25.area9=44.18 cm2} {d25.perimeter9=70.69 cm}', '{d25.area10=49.09 cm2} {d25.perimeter10=78.54 cm}']
    - ['28', '{d28.weight=4.834 kg/m}', '{d28.area1=6.16 cm2} {d28.perimeter1=8.80 cm}', '{d28.area2=12.31 cm2} {d28.perimeter2=17.59 cm}', '{d28.area3=18.47 cm2} {d28.perimeter3=26.39 cm}', '{d28.area4=24.63 cm2} {d28.perimeter4=35.19 cm}', '{d28.area5=30.79 cm2} {d28.perimeter5=43.98 cm}', '{d28.area6=36.94 cm2} {d28.perimeter6=52.78 cm}', '{d28.area7=43.10 cm2} {d28.perimeter7=61.58 cm}', '{d28.area8=49.26 cm2} {d28.perimeter8=70.37 cm}', '{d28.area9=55.42 cm2} {d28.perimeter9=79.17 cm}', '{d28.area10=61.58 cm2} {d28.perimeter10=87.97 cm}']
    - ['32', '{d32.weight=6.313 kg/m}', '{d32.area1=8.04 cm2} {d32.perimeter1=10.05 cm}', '{d32.area2=16.08 cm2} {d32.perimeter2=20.11 cm}', '{d32.area3=24.13 cm2} {d32.perimeter3=30.16 cm}', '{d32.area4=32.17 cm2} {d32.perimeter4=40.21 cm}', '{d32.area5=40.21 cm2} {d32.perimeter5=50.27 cm}', '{d32.area6=48.25 cm2} {d32.perimeter6=60.32 cm}', '{d32.area7=56.30 cm2} {d32.perimeter7=70.37 cm}', '{d32.area8=64.34 cm2} {d32.perimeter8=80.42 cm}', '{d32.area9=72.38 cm2} {d32.perimeter9=90.48 cm}', '{d32.area10=80.42 cm2} {d32.perimeter10=100.53 cm}']
  errata:
    - printed: '0.883'
      corrected: '0.888'
      cells: {r6c2: '0.888'}
      reason:
        ja: 1.131 cm² × 0.785 = 0.888 kg/m。
        en: 1.131 cm² × 0.785 = 0.888 kg/m.
    - printed: '2.948'
      corrected: '2.984'
      cells: {r10c2: '2.984'}
      reason:
        ja: 3.801 cm² × 0.785 = 2.984 kg/m。
        en: 3.801 cm² × 0.785 = 2.984 kg/m.
    - printed: '48.28'
      corrected: '48.25'
      cells: {r13c8: 48.25 60.32}
      reason:
        ja: 6 × 8.042 cm² = 48.25 cm²。
        en: 6 × 8.042 cm² = 48.25 cm².
    - printed: '100.70'
      corrected: '100.53'
      cells: {r13c12: 80.42 100.53}
      reason:
        ja: 10 × π × 3.2 cm = 100.53 cm。
        en: 10 × π × 3.2 cm = 100.53 cm.
table2:
  title: {ja: 鉄筋径の倍数, en: Multiples of the bar diameter}
  summary:
    ja: 鉄筋径の 1.5〜40 倍の長さ (cm)。あき、曲げ、継手、定着の寸法に使う。
    en: From 1.5 to 40 bar diameters in cm, for clearances, bends, laps and anchorage.
  topics: [laps, anchorage]
  unit: cm
  rows:
    - [{ja: 径 d (mm), en: Diameter d (mm)}, {ja: 長さ (cm), en: Length (cm)}, {ja: 長さ (cm), en: Length (cm)}, {ja: 長さ (cm), en: Length (cm)}, {ja: 長さ (cm), en: Length (cm)}, {ja: 長さ (cm), en: Length (cm)}, {ja: 長さ (cm), en: Length (cm)}, {ja: 長さ (cm), en: Length (cm)}, {ja: 長さ (cm), en: Length (cm)}, {ja: 長さ (cm), en: Length (cm)}, {ja: 長さ (cm), en: Length (cm)}]
    - [{ja: 径 d (mm), en: Diameter d (mm)}, 1.5d, 2d, 3d, 4d, 5d, 15d, 20d, 25d, 30d, 40d]
    - ['4', '{d4.x1.5=0.60}', '{d4.x2=0.80}', '{d4.x3=1.20}', '{d4.x4=1.60}', '{d4.x5=2.00}', '{d4.x15=6.00}', '{d4.x20=8.00}', '{d4.x25=10.00}', '{d4.x30=12.00}', '{d4.x40=16.00}']
    - ['6', '{d6.x1.5=0.90}', '{d6.x2=1.20}', '{d6.x3=1.80}', '{d6.x4=2.40}', '{d6.x5=3.00}', '{d6.x15=9.00}', '{d6.x20=12.00}', '{d6.x25=15.00}', '{d6.x30=18.00}', '{d6.x40=24.00}']
    - ['8', '{d8.x1.5=1.20}', '{d8.x2=1.60}', '{d8.x3=2.40}', '{d8.x4=3.20}', '{d8.x5=4.00}', '{d8.x15=12.00}', '{d8.x20=16.00}', '{d8.x25=20.00}', '{d8.x30=24.00}', '{d8.x40=32.00}']
    - ['9', '{d9.x1.5=1.35}', '{d9.x2=1.80}', '{d9.x3=2.70}', '{d9.x4=3.60}', '{d9.x5=4.50}', '{d9.x15=13.50}', '{d9.x20=18.00}', '{d9.x25=22.50}', '{d9.x30=27.00}', '{d9.x40=36.00}']
    - ['12', '{d12.x1.5=1.80}', '{d12.x2=2.40}', '{d12.x3=3.60}', '{d12.x4=4.80}', '{d12.x5=6.00}', '{d12.x15=18.00}', '{d12.x20=24.00}', '{d12.x25=30.00}', '{d12.x30=36.00}', '{d12.x40=48.00}']
    - ['13', '{d13.x1.5=1.95}', '{d13.x2=2.60}', '{d13.x3=3.90}', '{d13.x4=5.20}', '{d13.x5=6.50}', '{d13.x15=19.50}', '{d13.x20=26.00}', '{d13.x25=32.50}', '{d13.x30=39.00}', '{d13.x40=52.00}']
    - ['16', '{d16.x1.5=2.40}', '{d16.x2=3.20}', '{d16.x3=4.80}', '{d16.x4=6.40}', '{d16.x5=8.00}', '{d16.x15=24.00}', '{d16.x20=32.00}', '{d16.x25=40.00}', '{d16.x30=48.00}', '{d16.x40=64.00}']
    - ['19', '{d19.x1.5=2.85}', '{d19.x2=3.80}', '{d19.x3=5.70}', '{d19.x4=7.60}', '{d19.x5=9.50}', '{d19.x15=28.50}', '{d19.x20=38.00}', '{d19.x25=47.50}', '{d19.x30=57.00}', '{d19.x40=76.00}']
    - ['22', '{d22.x1.5=3.30}', '{d22.x2=4.40}', '{d22.x3=6.60}', '{d22.x4=8.80}', '{d22.x5=11.00}', '{d22.x15=33.00}', '{d22.x20=44.00}', '{d22.x25=55.00}', '{d22.x30=66.00}', '{d22.x40=88.00}']
    - ['25', '{d25.x1.5=3.75}', '{d25.x2=5.00}', '{d25.x3=7.50}', '{d25.x4=10.00}', '{d25.x5=12.50}', '{d25.x15=37.50}', '{d25.x20=50.00}', '{d25.x25=62.50}', '{d25.x30=75.00}', '{d25.x40=100.00}']
    - ['28', '{d28.x1.5=4.20}', '{d28.x2=5.60}', '{d28.x3=8.40}', '{d28.x4=11.20}', '{d28.x5=14.00}', '{d28.x15=42.00}', '{d28.x20=56.00}', '{d28.x25=70.00}', '{d28.x30=84.00}', '{d28.x40=112.00}']
    - ['32', '{d32.x1.5=4.80}', '{d32.x2=6.40}', '{d32.x3=9.60}', '{d32.x4=12.80}', '{d32.x5=16.00}', '{d32.x15=48.00}', '{d32.x20=64.00}', '{d32.x25=80.00}', '{d32.x30=96.00}', '{d32.x40=128.00}']
  errata:
    - printed: '2.20'
      corrected: '2.00'
      cells: {r3c6: '2.00'}
      reason:
        ja: 5 × 4 mm = 2.00 cm。
        en: 5 × 4 mm = 2.00 cm.
table3:
  title: {ja: 鉄筋の定尺, en: Stock lengths}
  summary:
    ja: 径 50 mm 未満の丸鋼の定尺 (m)。
    en: Stock lengths of round bars under 50 mm, in metres.
  topics: [materials]
  unit: m
  rows:
    - [{ja: 定尺, en: Stock length}, {ja: 定尺, en: Stock length}, {ja: 定尺, en: Stock length}, {ja: 定尺, en: Stock length}, {ja: 定尺, en: Stock length}, {ja: 定尺, en: Stock length}, {ja: 定尺, en: Stock length}, {ja: 定尺, en: Stock length}, (m), '']
    - [{ja: 径 50 mm 未満, en: Under 50 mm}, {ja: 丸鋼, en: Round}, '{length1=3.5}', '{length2=4.5}', '{length3=5.0}', '{length4=5.5}', '{length5=6.0}', '{length6=6.5}', '{length7=7.5}', '']
table4:
  title: {ja: 鉄線の寸法, en: Wire sizes}
  summary:
    ja: SWG 4〜23番の鉄線の径、断面積、周長。
    en: The diameter, area and perimeter of wire of SWG 4 to 23.
  topics: [materials]
  rows:
    - [{ja: 番手, en: Gauge}, '4', '5', '6', '7', '8', '9', '10', '11', '12', '13', '14', '15', '16', '17', '18', '19', '20', '21', '22', '23']
    - [SWG, '', '', '', '', '', '', '', '', '', '', '', '', '', '', '', '', '', '', '', '']
    - [{ja: 径 (in), en: Diameter (in)}, '{swg4.inches=0.232 -}', '{swg5.inches=0.212 -}', '{swg6.inches=0.193 -}', '{swg7.inches=0.176 -}', '{swg8.inches=0.160 -}', '{swg9.inches=0.144 -}', '{swg10.inches=0.128 -}', '{swg11.inches=0.116 -}', '{swg12.inches=0.104 -}', '{swg13.inches=0.092 -}', '{swg14.inches=0.080 -}', '{swg15.inches=0.072 -}', '{swg16.inches=0.064 -}', '{swg17.inches=0.056 -}', '{swg18.inches=0.048 -}', '{swg19.inches=0.040 -}', '{swg20.inches=0.036 -}', '{swg21.inches=0.032 -}', '{swg22.inches=0.028 -}', '{swg23.inches=0.024 -}']
    - [{ja: 径 (mm), en: Diameter (mm)}, '{swg4.diameter=5.9 mm}', '{swg5.diameter=5.4 mm}', '{swg6.diameter=4.9 mm}', '{swg7.diameter=4.5 mm}', '{swg8.diameter=4.1 mm}', '{swg9.diameter=3.7 mm}', '{swg10.diameter=3.3 mm}', '{swg11.diameter=3.0 mm}', '{swg12.diameter=2.6 mm}', '{swg13.diameter=2.3 mm}', '{swg14.diameter=2.0 mm}', '{swg15.diameter=1.8 mm}', '{swg16.diameter=1.6 mm}', '{swg17.diameter=1.4 mm}', '{swg18.diameter=1.2 mm}', '{swg19.diameter=1.0 mm}', '{swg20.diameter=0.9 mm}', '{swg21.diameter=0.8 mm}', '{swg22.diameter=0.7 mm}', '{swg23.diameter=0.6 mm}']
    - [{ja: 断面積 (mm²), en: Area (mm²)}, '{swg4.area=27.3 mm2}', '{swg5.area=22.9 mm2}', '{swg6.area=18.9 mm2}', '{swg7.area=15.9 mm2}', '{swg8.area=13.2 mm2}', '{swg9.area=10.8 mm2}', '{swg10.area=8.5 mm2}', '{swg11.area=7.1 mm2}', '{swg12.area=5.31 mm2}', '{swg13.area=4.2 mm2}', '{swg14.area=3.2 mm2}', '{swg15.area=2.5 mm2}', '{swg16.area=2.0 mm2}', '{swg17.area=1.5 mm2}', '{swg18.area=1.1 mm2}', '{swg19.area=0.8 mm2}', '{swg20.area=0.6 mm2}', '{swg21.area=0.5 mm2}', '{swg22.area=0.4 mm2}', '{swg23.area=0.3 mm2}']
    - [{ja: 周長 (mm), en: Perimeter (mm)}, '{swg4.perimeter=18.5 mm}', '{swg5.perimeter=17.0 mm}', '{swg6.perimeter=15.4 mm}', '{swg7.perimeter=14.1 mm}', '{swg8.perimeter=12.9 mm}', '{swg9.perimeter=11.6 mm}', '{swg10.perimeter=10.4 mm}', '{swg11.perimeter=9.4 mm}', '{swg12.perimeter=8.2 mm}', '{swg13.perimeter=7.2 mm}', '{swg14.perimeter=6.3 mm}', '{swg15.perimeter=5.7 mm}', '{swg16.perimeter=5.0 mm}', '{swg17.perimeter=4.4 mm}', '{swg18.perimeter=3.8 mm}', '{swg19.perimeter=3.2 mm}', '{swg20.perimeter=2.8 mm}', '{swg21.perimeter=2.5 mm}', '{swg22.perimeter=2.2 mm}', '{swg23.perimeter=1.9 mm}']
  errata:
    - printed: '0.332'
      corrected: '0.232'
      cells: {r3c2: '0.232'}
      reason:
        ja: 5.9 mm は 0.232 in。
        en: 5.9 mm is 0.232 in.
    - printed: '9.7'
      corrected: '9.4'
      cells: {r6c9: '9.4'}
      reason:
        ja: π × 3.0 mm = 9.4 mm。
        en: π × 3.0 mm = 9.4 mm.
