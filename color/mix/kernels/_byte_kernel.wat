;; "paint" and "pigment" for bytes, in 32-bit floats and four bands at a time. It mirrors
;; the files in ../spectral/, and answers only when its own rounding errors cannot have
;; changed a whole channel. _byte_kernel_tables.ts fills its tables.
;;
;; The names in braces are those of _byte_kernel_layout.ts, and "deno task generate" puts
;; in their numbers.
(module
  (memory (export "memory") 1)

  ;; Writes the K and S of 0xrrggbb at $to.
  (func $prepare (param $color i32) (param $to i32)
    (local $r i32) (local $g i32) (local $b i32)
    (local $most i32) (local $middle i32) (local $least i32)
    (local $primary i32) (local $secondary i32) (local $at i32) (local $isPaint i32)
    (local $black v128) (local $dark v128) (local $white v128) (local $between v128)
    (local $ofPrimary v128) (local $ofSecondary v128) (local $one v128)
    (local $strength v128) (local $slope v128) (local $squared v128)
    (local $fourth v128) (local $opacity v128) (local $base v128) (local $haze v128)
    (local $reflectance v128) (local $absorbed v128) (local $scale v128)
    (local.set $isPaint (i32.load (i32.const {IS_PAINT_AT})))
    (local.set $one (v128.const f32x4 1 1 1 1))

    ;; Channels times 4, as offsets into tables of floats. Sorting by `select` takes no branch.
    (local.set $r (i32.and (i32.shr_u (local.get $color) (i32.const 14)) (i32.const {255 * FLOAT_BYTES})))
    (local.set $g (i32.and (i32.shr_u (local.get $color) (i32.const 6)) (i32.const {255 * FLOAT_BYTES})))
    (local.set $b (i32.and (i32.shl (local.get $color) (i32.const 2)) (i32.const {255 * FLOAT_BYTES})))
    (local.set $most
      (select (local.get $r) (local.get $g) (i32.gt_u (local.get $r) (local.get $g))))
    (local.set $least
      (i32.sub (i32.add (local.get $r) (local.get $g)) (local.get $most)))
    (local.set $primary
      (select (i32.const {BLUE * CORNER_BYTES})
        (select
          (i32.const {RED * CORNER_BYTES})
          (i32.const {GREEN * CORNER_BYTES})
          (i32.gt_u (local.get $r) (local.get $g)))
        (i32.gt_u (local.get $b) (local.get $most))))
    (local.set $secondary
      (select (i32.const {YELLOW * CORNER_BYTES})
        (select
          (i32.const {MAGENTA * CORNER_BYTES})
          (i32.const {CYAN * CORNER_BYTES})
          (i32.gt_u (local.get $r) (local.get $g)))
        (i32.lt_u (local.get $b) (local.get $least))))
    (local.set $most
      (select (local.get $b) (local.get $most) (i32.gt_u (local.get $b) (local.get $most))))
    (local.set $least
      (select (local.get $b) (local.get $least) (i32.lt_u (local.get $b) (local.get $least))))
    (local.set $middle
      (i32.sub
        (i32.add (i32.add (local.get $r) (local.get $g)) (local.get $b))
        (i32.add (local.get $most) (local.get $least))))

    ;; Opacity, slope and dark slope, blended between the corners.
    (local.set $white (v128.load32_splat offset={STRENGTH_SCALE_AT} (local.get $least)))
    (local.set $between (v128.load32_splat offset={STRENGTH_SCALE_AT} (local.get $middle)))
    (local.set $ofPrimary (v128.load32_splat offset={STRENGTH_SCALE_AT} (local.get $most)))
    (local.set $black (f32x4.sub (local.get $one) (local.get $ofPrimary)))
    (local.set $strength
      (f32x4.add
        (f32x4.add
          (f32x4.mul (local.get $black)
            (v128.load (i32.const {CORNERS_AT + BLACK * CORNER_BYTES + CORNER_STRENGTH})))
          (f32x4.mul (local.get $white)
            (v128.load (i32.const {CORNERS_AT + WHITE * CORNER_BYTES + CORNER_STRENGTH}))))
        (f32x4.add
          (f32x4.mul
            (f32x4.sub (local.get $ofPrimary) (local.get $between))
            (v128.load offset={CORNERS_AT + CORNER_STRENGTH} (local.get $primary)))
          (f32x4.mul
            (f32x4.sub (local.get $between) (local.get $white))
            (v128.load offset={CORNERS_AT + CORNER_STRENGTH} (local.get $secondary))))))
    (local.set $opacity
      (i8x16.shuffle 0 1 2 3 0 1 2 3 0 1 2 3 0 1 2 3 (local.get $strength) (local.get $strength)))
    (local.set $fourth (local.get $one))

    (if (i32.eqz (local.get $isPaint))
      (then
        (local.set $dark
          (f32x4.mul (local.get $black) (f32x4.mul (local.get $black) (local.get $black))))
        (local.set $slope
          (f32x4.add
            (i8x16.shuffle 4 5 6 7 4 5 6 7 4 5 6 7 4 5 6 7 (local.get $strength) (local.get $strength))
            (f32x4.mul
              (i8x16.shuffle 8 9 10 11 8 9 10 11 8 9 10 11 8 9 10 11 (local.get $strength) (local.get $strength))
              (f32x4.mul
                (f32x4.mul (local.get $dark) (local.get $dark))
                (f32x4.sub (local.get $ofPrimary) (local.get $white))))))

        ;; The first four bands: opacity × (1, slope, 1, slope) × (1, 1, slope², slope²) / slope⁶.
        (local.set $squared (f32x4.mul (local.get $slope) (local.get $slope)))
        (local.set $fourth (f32x4.mul (local.get $squared) (local.get $squared)))
        (local.set $opacity
          (f32x4.div
            (f32x4.mul
              (f32x4.mul
                (local.get $opacity)
                (i8x16.shuffle 0 1 2 3 16 17 18 19 4 5 6 7 20 21 22 23 (local.get $one) (local.get $slope)))
              (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23 (local.get $one) (local.get $squared)))
            (f32x4.mul (local.get $fourth) (local.get $squared))))))

    ;; The same corners in light give the reflectance.
    (local.set $white (v128.load32_splat offset={LIGHT_AT} (local.get $least)))
    (local.set $between (v128.load32_splat offset={LIGHT_AT} (local.get $middle)))
    (local.set $ofPrimary
      (f32x4.sub (v128.load32_splat offset={LIGHT_AT} (local.get $most)) (local.get $between)))
    (local.set $ofSecondary (f32x4.sub (local.get $between) (local.get $white)))
    (local.set $base
      (f32x4.add
        (v128.load32_splat (i32.const {DARKEST_AT}))
        (f32x4.mul (local.get $white)
          (v128.load (i32.const {CORNERS_AT + WHITE * CORNER_BYTES + CORNER_REFLECTANCES})))))
    (local.set $haze
      (f32x4.mul
        (v128.load32_splat (i32.const {HAZE_AT}))
        (v128.load32_splat offset={LIGHT_AT} (local.get $most))))

    (loop $fourBands
      (local.set $reflectance
        (f32x4.add (local.get $base)
          (f32x4.add
            (f32x4.mul (local.get $ofPrimary)
              (v128.load offset={CORNERS_AT + CORNER_REFLECTANCES}
                (i32.add (local.get $primary) (local.get $at))))
            (f32x4.mul (local.get $ofSecondary)
              (v128.load offset={CORNERS_AT + CORNER_REFLECTANCES}
                (i32.add (local.get $secondary) (local.get $at)))))))
      (local.set $scale
        (f32x4.div (local.get $opacity)
          (if (result v128) (local.get $isPaint)
            (then (f32x4.sqrt (local.get $reflectance)))
            (else (f32x4.add (local.get $reflectance) (local.get $haze))))))
      ;; K = scale × (1 − R)² / 2, and S = scale × R
      (local.set $absorbed (f32x4.sub (local.get $one) (local.get $reflectance)))
      (v128.store offset={COLOR_K} (i32.add (local.get $to) (local.get $at))
        (f32x4.mul (local.get $scale)
          (f32x4.mul
            (f32x4.mul (local.get $absorbed) (local.get $absorbed))
            (v128.const f32x4 0.5 0.5 0.5 0.5))))
      (v128.store offset={COLOR_S} (i32.add (local.get $to) (local.get $at))
        (f32x4.mul (local.get $scale) (local.get $reflectance)))
      (local.set $opacity (f32x4.mul (local.get $opacity) (local.get $fourth)))
      (br_if $fourBands
        (i32.lt_u
          (local.tee $at (i32.add (local.get $at) (i32.const {VECTOR_BYTES})))
          (i32.const {BANDS * FLOAT_BYTES})))))

  ;; Mixes the colors from $color up to $end. Gives 0xrrggbb, or −1 if an error of
  ;; $errors × 2^−24 of each reflectance could change it.
  (func $mix (export "mix") (param $color i32) (param $end i32) (param $errors i32) (result i32)
    (local $bands i32) (local $r i32) (local $g i32) (local $b i32)
    (local $nextK v128) (local $lastK v128) (local $nextS v128) (local $lastS v128)
    (local $share v128) (local $k v128) (local $s v128) (local $reflectance v128)
    (local $light v128) (local $cells v128) (local $past v128)

    (loop $colors
      (local.set $share (v128.load32_splat offset={COLOR_SHARE} (local.get $color)))
      (local.set $k (f32x4.add (local.get $k)
        (f32x4.mul (local.get $share) (v128.load offset={COLOR_K} (local.get $color)))))
      (local.set $nextK (f32x4.add (local.get $nextK)
        (f32x4.mul (local.get $share) (v128.load offset={COLOR_K + VECTOR_BYTES} (local.get $color)))))
      (local.set $lastK (f32x4.add (local.get $lastK)
        (f32x4.mul (local.get $share) (v128.load offset={COLOR_K + 2 * VECTOR_BYTES} (local.get $color)))))
      (local.set $s (f32x4.add (local.get $s)
        (f32x4.mul (local.get $share) (v128.load offset={COLOR_S} (local.get $color)))))
      (local.set $nextS (f32x4.add (local.get $nextS)
        (f32x4.mul (local.get $share) (v128.load offset={COLOR_S + VECTOR_BYTES} (local.get $color)))))
      (local.set $lastS (f32x4.add (local.get $lastS)
        (f32x4.mul (local.get $share) (v128.load offset={COLOR_S + 2 * VECTOR_BYTES} (local.get $color)))))
      (br_if $colors
        (i32.lt_u
          (local.tee $color (i32.add (local.get $color) (i32.const {COLOR_BYTES})))
          (local.get $end))))

    (loop $fourBands
      ;; R = S / (S + K + √(K (K + 2S)))
      (local.set $reflectance
        (f32x4.div (local.get $s)
          (f32x4.add
            (f32x4.add (local.get $s) (local.get $k))
            (f32x4.sqrt
              (f32x4.mul (local.get $k)
                (f32x4.add (local.get $k) (f32x4.add (local.get $s) (local.get $s))))))))
      (local.set $light
        (f32x4.add (local.get $light)
          (f32x4.add
            (f32x4.add
              (f32x4.mul (v128.load offset={BAND_WEIGHTS_AT} (local.get $bands))
                (i8x16.shuffle 0 1 2 3 0 1 2 3 0 1 2 3 0 1 2 3 (local.get $reflectance) (local.get $reflectance)))
              (f32x4.mul (v128.load offset={BAND_WEIGHTS_AT + VECTOR_BYTES} (local.get $bands))
                (i8x16.shuffle 4 5 6 7 4 5 6 7 4 5 6 7 4 5 6 7 (local.get $reflectance) (local.get $reflectance))))
            (f32x4.add
              (f32x4.mul (v128.load offset={BAND_WEIGHTS_AT + 2 * VECTOR_BYTES} (local.get $bands))
                (i8x16.shuffle 8 9 10 11 8 9 10 11 8 9 10 11 8 9 10 11 (local.get $reflectance) (local.get $reflectance)))
              (f32x4.mul (v128.load offset={BAND_WEIGHTS_AT + 3 * VECTOR_BYTES} (local.get $bands))
                (i8x16.shuffle 12 13 14 15 12 13 14 15 12 13 14 15 12 13 14 15 (local.get $reflectance) (local.get $reflectance)))))))
      (local.set $k (local.get $nextK))
      (local.set $s (local.get $nextS))
      (local.set $nextK (local.get $lastK))
      (local.set $nextS (local.get $lastS))
      (br_if $fourBands
        (i32.lt_u
          (local.tee $bands (i32.add (local.get $bands) (i32.const {4 * VECTOR_BYTES})))
          (i32.const {BANDS * VECTOR_BYTES}))))

    (local.set $light
      (f32x4.pmin
        (f32x4.pmax
          (f32x4.sub (local.get $light) (v128.load (i32.const {BLACK_LIGHT_AT})))
          (v128.const f32x4 0 0 0 0))
        (v128.const f32x4 1 1 1 1)))

    ;; Floats near 1024 are 8192ths, as CELLS are, so adding it leaves the cell in the low bits.
    (local.set $cells (f32x4.add (local.get $light) (v128.const f32x4 1024 1024 1024 1024)))
    (local.set $r (i32.load8_u offset={CELLS_AT} (i16x8.extract_lane_u 0 (local.get $cells))))
    (local.set $g (i32.load8_u offset={CELLS_AT} (i16x8.extract_lane_u 2 (local.get $cells))))
    (local.set $b (i32.load8_u offset={CELLS_AT} (i16x8.extract_lane_u 4 (local.get $cells))))
    (local.set $past
      (f32x4.sub (local.get $light)
        (v128.load32_lane offset={EDGES_AT} 2 (i32.shl (local.get $b) (i32.const 2))
          (v128.load32_lane offset={EDGES_AT} 1 (i32.shl (local.get $g) (i32.const 2))
            (v128.load32_zero offset={EDGES_AT} (i32.shl (local.get $r) (i32.const 2)))))))

    ;; Too near an edge to call?
    (if
      (i32.and (i32.const 7)
        (i32x4.bitmask
          (f32x4.le (f32x4.abs (local.get $past))
            (f32x4.mul (f32x4.splat (f32.convert_i32_s (local.get $errors)))
              (i8x16.shuffle 12 13 14 15 12 13 14 15 12 13 14 15 12 13 14 15 (local.get $light) (local.get $light))))))
      (then (return (i32.const -1))))

    ;; A channel past its edge goes up by one. The shuffle puts them in 0xrrggbb's order.
    (local.set $past (f32x4.gt (local.get $past) (v128.const f32x4 0 0 0 0)))
    (i32.add
      (i32.or
        (i32.or (i32.shl (local.get $r) (i32.const 16)) (i32.shl (local.get $g) (i32.const 8)))
        (local.get $b))
      (i32.and (i32.const 0x010101)
        (i32x4.extract_lane 0
          (i8x16.shuffle 8 4 0 0 0 0 0 0 0 0 0 0 0 0 0 0 (local.get $past) (local.get $past))))))

  ;; Mixes 0xrrggbb, as the color at $at, with the next color. Their shares are in
  ;; place. Gives what $mix does.
  (func $mixWithNext (export "mixWithNext") (param $color i32) (param $at i32) (result i32)
    (call $prepare (local.get $color) (local.get $at))
    ;; Each operation is off by at most 2^−24. Along the way that adds up to about 90
    ;; in the worst case for "paint", and to 250 with the sixth power of a slope.
    (call $mix (local.get $at) (i32.add (local.get $at) (i32.const {2 * COLOR_BYTES}))
      (select (i32.const 96) (i32.const 256) (i32.load (i32.const {IS_PAINT_AT})))))

  ;; Likewise, two 0xrrggbb colors.
  (func (export "mixPair") (param $a i32) (param $b i32) (result i32)
    (call $prepare (local.get $b) (i32.const {PAIR_AT + COLOR_BYTES}))
    (call $mixWithNext (local.get $a) (i32.const {PAIR_AT}))))
