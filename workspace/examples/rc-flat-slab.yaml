# ja: 倉庫のフラットスラブ（2009 改定案）
# en: The flat slab of a warehouse (2009 draft)
name: 倉庫の2階床 / Upper floor of a warehouse
subjects:
  - kind: rc-flat-slab
    name: FS1
    thickness: 250
    span_x: 7200
    span_y: 6000
    column_depth_x: 600
    column_depth_y: 600
    storey_height: 4500
    is_roof: false
    capital_counted: true
    capital_slope: 50
    load: 12
    lateral_moment_x: 260
    lateral_moment_y: 220
    column_strip_moment: 68
    middle_strip_moment: 22
