;; `mixPixels` on floats in "paint" and "pigment". It does the operations of the plain
;; path in the same order, on the same 64-bit floats, so it gives the same bits. Each
;; vector holds one value of two pixels. Each step runs over a whole batch before the
;; next begins, so that the processor can work on several pairs at once.
;;
;; The names in braces are those of _float_kernel_layout.ts, and "deno task generate" puts
;; in their numbers.
(module
  (memory (export "memory") 1)

  ;; The bytes of a triple for each pair: where a loop over a batch ends.
  (global $end (mut i32) (i32.const 0))

  ;; Spreads the pixels at $from to channels at $to, and alphas at $alphas.
  (func $split (param $from i32) (param $to i32) (param $alphas i32)
    (local $at i32) (local $left v128) (local $right v128)
    (loop $pairs
      (local.set $left (v128.load (local.get $from)))
      (local.set $right (v128.load offset={PIXEL_BYTES} (local.get $from)))
      (v128.store offset={RED} (i32.add (local.get $to) (local.get $at))
        (f64x2.promote_low_f32x4
          (i8x16.shuffle 0 1 2 3 16 17 18 19 4 5 6 7 20 21 22 23 (local.get $left) (local.get $right))))
      (v128.store offset={GREEN} (i32.add (local.get $to) (local.get $at))
        (f64x2.promote_low_f32x4
          (i8x16.shuffle 4 5 6 7 20 21 22 23 0 1 2 3 16 17 18 19 (local.get $left) (local.get $right))))
      (v128.store offset={BLUE} (i32.add (local.get $to) (local.get $at))
        (f64x2.promote_low_f32x4
          (i8x16.shuffle 8 9 10 11 24 25 26 27 12 13 14 15 28 29 30 31 (local.get $left) (local.get $right))))
      (v128.store (i32.add (local.get $alphas) (local.get $at))
        (f64x2.promote_low_f32x4
          (i8x16.shuffle 12 13 14 15 28 29 30 31 8 9 10 11 24 25 26 27 (local.get $left) (local.get $right))))
      (local.set $from (i32.add (local.get $from) (i32.const {2 * PIXEL_BYTES})))
      (br_if $pairs
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const {TRIPLE_BYTES}))) (global.get $end)))))

  ;; Finds the second image's shares, and puts the mixed alphas in place of the first's.
  ;; Tells whether any share is above 0.
  (func $findShares (param $isBrush i32) (result i32)
    (local $at i32) (local $amounts i32)
    (local $amount v128) (local $seen v128) (local $alpha v128) (local $share v128) (local $any v128)
    (loop $pairs
      (local.set $amount (v128.load offset={AMOUNTS_AT} (local.get $amounts)))
      (local.set $seen
        (if (result v128) (local.get $isBrush)
          (then (local.get $amount))
          (else (f64x2.mul (local.get $amount) (v128.load offset={ALPHAS_AT + SECOND_ALPHA} (local.get $at))))))
      (local.set $alpha
        (f64x2.add
          (f64x2.mul
            (f64x2.sub (v128.const f64x2 1 1) (local.get $amount))
            (v128.load offset={ALPHAS_AT + FIRST_ALPHA} (local.get $at)))
          (local.get $seen)))
      (local.set $share
        (v128.bitselect
          (f64x2.div (local.get $seen) (local.get $alpha))
          (local.get $amount)
          (f64x2.gt (local.get $alpha) (v128.const f64x2 0 0))))
      (v128.store offset={ALPHAS_AT + FIRST_ALPHA} (local.get $at) (local.get $alpha))
      (v128.store offset={ALPHAS_AT + SECOND_SHARE} (local.get $at) (local.get $share))
      (local.set $any (v128.or (local.get $any) (local.get $share)))
      (local.set $amounts (i32.add (local.get $amounts) (i32.const {VECTOR_BYTES})))
      (br_if $pairs
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const {TRIPLE_BYTES}))) (global.get $end))))
    (v128.any_true (local.get $any)))

  ;; Sums the series of `logOfModest` or `expOfRest`, whose 12 coefficients are at $c.
  (func $sumSeries (param $c i32)
    (local $at i32) (local $x v128) (local $x2 v128) (local $x4 v128)
    (loop $channels
      (local.set $x (v128.load offset={ARGUMENTS_AT} (local.get $at)))
      (local.set $x2 (f64x2.mul (local.get $x) (local.get $x)))
      (local.set $x4 (f64x2.mul (local.get $x2) (local.get $x2)))
      (v128.store offset={SUMS_AT} (local.get $at)
        (f64x2.add
          (f64x2.add
            (f64x2.add
              (f64x2.add (v128.load offset={0 * VECTOR_BYTES} (local.get $c))
                (f64x2.mul (local.get $x) (v128.load offset={1 * VECTOR_BYTES} (local.get $c))))
              (f64x2.mul (local.get $x2)
                (f64x2.add (v128.load offset={2 * VECTOR_BYTES} (local.get $c))
                  (f64x2.mul (local.get $x) (v128.load offset={3 * VECTOR_BYTES} (local.get $c))))))
            (f64x2.mul (local.get $x4)
              (f64x2.add
                (f64x2.add (v128.load offset={4 * VECTOR_BYTES} (local.get $c))
                  (f64x2.mul (local.get $x) (v128.load offset={5 * VECTOR_BYTES} (local.get $c))))
                (f64x2.mul (local.get $x2)
                  (f64x2.add (v128.load offset={6 * VECTOR_BYTES} (local.get $c))
                    (f64x2.mul (local.get $x) (v128.load offset={7 * VECTOR_BYTES} (local.get $c))))))))
          (f64x2.mul (f64x2.mul (local.get $x4) (local.get $x4))
            (f64x2.add
              (f64x2.add (v128.load offset={8 * VECTOR_BYTES} (local.get $c))
                (f64x2.mul (local.get $x) (v128.load offset={9 * VECTOR_BYTES} (local.get $c))))
              (f64x2.mul (local.get $x2)
                (f64x2.add (v128.load offset={10 * VECTOR_BYTES} (local.get $c))
                  (f64x2.mul (local.get $x) (v128.load offset={11 * VECTOR_BYTES} (local.get $c)))))))))
      (br_if $channels
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const {VECTOR_BYTES}))) (global.get $end)))))

  ;; `linearizeLights` of the channels at $from. The plain path multiplies a channel by
  ;; 255 and divides it again, which is exact for a 32-bit float.
  ;;
  ;; Adding 2^52 + 1023 to a whole number and shifting it up gives that power of two.
  (func $decode (param $from i32)
    (local $at i32) (local $base v128) (local $exponent v128) (local $f v128) (local $s v128)
    (local $x v128) (local $encoded v128)
    (loop $beforeLog
      (local.set $base
        (f64x2.div
          (f64x2.add (v128.load (i32.add (local.get $from) (local.get $at))) (v128.const f64x2 0.055 0.055))
          (v128.const f64x2 1.055 1.055)))
      (local.set $exponent
        (f64x2.convert_low_i32x4_s
          (i32x4.shr_s
            (i32x4.sub (f32x4.demote_f64x2_zero (local.get $base)) (v128.const i32x4 0x3f3504f3 0x3f3504f3 0 0))
            (i32.const 23))))
      (local.set $f
        (f64x2.sub
          (f64x2.mul (local.get $base)
            (i64x2.shl
              (f64x2.sub (v128.const f64x2 0x100000000003ff 0x100000000003ff) (local.get $exponent))
              (i32.const 52)))
          (v128.const f64x2 1 1)))
      (local.set $s (f64x2.div (local.get $f) (f64x2.add (v128.const f64x2 2 2) (local.get $f))))
      (v128.store offset={BASES_AT} (local.get $at) (local.get $base))
      (v128.store offset={ARGUMENTS_AT} (local.get $at) (f64x2.mul (local.get $s) (local.get $s)))
      (v128.store offset={EXPONENTS_AT} (local.get $at) (local.get $exponent))
      (v128.store offset={LOG_F_AT} (local.get $at) (local.get $f))
      (v128.store offset={LOG_S_AT} (local.get $at) (local.get $s))
      (br_if $beforeLog
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const {VECTOR_BYTES}))) (global.get $end))))
    (call $sumSeries (i32.const {LOG_SERIES_AT}))

    (local.set $at (i32.const 0))
    (loop $fromLogToExp
      (local.set $exponent (v128.load offset={EXPONENTS_AT} (local.get $at)))
      (local.set $f (v128.load offset={LOG_F_AT} (local.get $at)))
      ;; 0.4 × (exponent × LN2_HIGH + (f − (s × (f − tail) − exponent × LN2_LOW)))
      (local.set $x
        (f64x2.mul (v128.const f64x2 0.4 0.4)
          (f64x2.add
            (f64x2.mul (local.get $exponent) (v128.const f64x2 0.693145751953125 0.693145751953125))
            (f64x2.sub (local.get $f)
              (f64x2.sub
                (f64x2.mul (v128.load offset={LOG_S_AT} (local.get $at))
                  (f64x2.sub (local.get $f)
                    (f64x2.mul
                      (v128.load offset={ARGUMENTS_AT} (local.get $at))
                      (v128.load offset={SUMS_AT} (local.get $at)))))
                (f64x2.mul (local.get $exponent) (v128.const f64x2 1.4286068203094173e-6 1.4286068203094173e-6)))))))
      (local.set $exponent
        (f64x2.floor
          (f64x2.add
            (f64x2.mul (local.get $x) (v128.const f64x2 1.4426950408889634 1.4426950408889634))
            (v128.const f64x2 0.5 0.5))))
      (v128.store offset={ARGUMENTS_AT} (local.get $at)
        (f64x2.sub
          (f64x2.sub (local.get $x)
            (f64x2.mul (local.get $exponent) (v128.const f64x2 0.693145751953125 0.693145751953125)))
          (f64x2.mul (local.get $exponent) (v128.const f64x2 1.4286068203094173e-6 1.4286068203094173e-6))))
      (v128.store offset={EXPONENTS_AT} (local.get $at)
        (i64x2.shl
          (f64x2.add (local.get $exponent) (v128.const f64x2 0x100000000003ff 0x100000000003ff))
          (i32.const 52)))
      (br_if $fromLogToExp
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const {VECTOR_BYTES}))) (global.get $end))))
    (call $sumSeries (i32.const {EXP_SERIES_AT}))

    (local.set $at (i32.const 0))
    (loop $afterExp
      (local.set $encoded (v128.load (i32.add (local.get $from) (local.get $at))))
      (local.set $base (v128.load offset={BASES_AT} (local.get $at)))
      (local.set $x (v128.load offset={ARGUMENTS_AT} (local.get $at)))
      (v128.store offset={LIGHT_AT} (local.get $at)
        (v128.bitselect
          (f64x2.div (local.get $encoded) (v128.const f64x2 12.92 12.92))
          ;; base² × ((1 + (x + x² × series)) × 2^exponent)
          (f64x2.mul (f64x2.mul (local.get $base) (local.get $base))
            (f64x2.mul
              (f64x2.add (v128.const f64x2 1 1)
                (f64x2.add (local.get $x)
                  (f64x2.mul
                    (f64x2.mul (local.get $x) (local.get $x))
                    (v128.load offset={SUMS_AT} (local.get $at)))))
              (v128.load offset={EXPONENTS_AT} (local.get $at))))
          (f64x2.le (local.get $encoded) (v128.const f64x2 0.04045 0.04045))))
      (br_if $afterExp
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const {VECTOR_BYTES}))) (global.get $end)))))

  ;; `toCorners` of the channels at $from. It leaves black, white and the addresses of the
  ;; primaries and secondaries at PICKS_AT, and the shares of those at HUE_SHARES_AT.
  (func $toCorners (param $from i32)
    (local $at i32) (local $r v128) (local $g v128) (local $b v128)
    (local $most v128) (local $least v128) (local $middle v128)
    (loop $pairs
      (local.set $r (f64x2.pmin (v128.const f64x2 1 1) (f64x2.pmax (v128.const f64x2 0 0)
        (v128.load offset={RED} (i32.add (local.get $from) (local.get $at))))))
      (local.set $g (f64x2.pmin (v128.const f64x2 1 1) (f64x2.pmax (v128.const f64x2 0 0)
        (v128.load offset={GREEN} (i32.add (local.get $from) (local.get $at))))))
      (local.set $b (f64x2.pmin (v128.const f64x2 1 1) (f64x2.pmax (v128.const f64x2 0 0)
        (v128.load offset={BLUE} (i32.add (local.get $from) (local.get $at))))))
      (local.set $most (f64x2.pmax (local.get $r) (local.get $g)))
      (local.set $least (f64x2.pmin (local.get $r) (local.get $g)))
      (i32.store offset={PICKS_AT + PRIMARY_ADDRESS} (local.get $at)
        (i32.add (i32.const {PRIMARIES_AT})
          (i32.add
            (i32.mul (i32.const {CORNER_BYTES}) (i64x2.bitmask (f64x2.gt (local.get $g) (local.get $r))))
            (i32.mul
              (i32.const {4 * CORNER_BYTES})
              (i64x2.bitmask (f64x2.gt (local.get $b) (local.get $most)))))))
      (i32.store offset={PICKS_AT + SECONDARY_ADDRESS} (local.get $at)
        (i32.add (i32.const {SECONDARIES_AT})
          (i32.add
            (i32.mul (i32.const {CORNER_BYTES}) (i64x2.bitmask (f64x2.lt (local.get $g) (local.get $r))))
            (i32.mul
              (i32.const {4 * CORNER_BYTES})
              (i64x2.bitmask (f64x2.lt (local.get $b) (local.get $least)))))))
      (local.set $most (f64x2.pmax (local.get $most) (local.get $b)))
      (local.set $least (f64x2.pmin (local.get $least) (local.get $b)))
      (local.set $middle
        (f64x2.sub
          (f64x2.sub (f64x2.add (f64x2.add (local.get $r) (local.get $g)) (local.get $b)) (local.get $least))
          (local.get $most)))
      (v128.store offset={PICKS_AT + OF_BLACK} (local.get $at)
        (f64x2.sub (v128.const f64x2 1 1) (local.get $most)))
      (v128.store offset={PICKS_AT + OF_WHITE} (local.get $at) (local.get $least))
      (v128.store offset={HUE_SHARES_AT + OF_PRIMARY} (local.get $at)
        (f64x2.sub (local.get $most) (local.get $middle)))
      (v128.store offset={HUE_SHARES_AT + OF_SECONDARY} (local.get $at)
        (f64x2.sub (local.get $middle) (local.get $least)))
      (br_if $pairs
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const {TRIPLE_BYTES}))) (global.get $end)))))

  ;; `blendCorners` of the three values that start at $field in each corner, to BLENDS_AT.
  (func $blendCorners (param $field i32)
    (local $at i32) (local $i i32) (local $value i32)
    (loop $pairs
      (local.set $i (i32.const 0))
      (loop $values
        (local.set $value (i32.add (local.get $field) (local.get $i)))
        (v128.store offset={BLENDS_AT} (i32.add (local.get $at) (local.get $i))
          (f64x2.add
            (f64x2.add
              (f64x2.add
                (f64x2.mul
                  (v128.load offset={PICKS_AT + OF_BLACK} (local.get $at))
                  (v128.load offset={BLACK_AT} (local.get $value)))
                (f64x2.mul (v128.load offset={HUE_SHARES_AT + OF_PRIMARY} (local.get $at))
                  (v128.load
                    (i32.add
                      (i32.load offset={PICKS_AT + PRIMARY_ADDRESS} (local.get $at))
                      (local.get $value)))))
              (f64x2.mul (v128.load offset={HUE_SHARES_AT + OF_SECONDARY} (local.get $at))
                (v128.load
                  (i32.add
                    (i32.load offset={PICKS_AT + SECONDARY_ADDRESS} (local.get $at))
                    (local.get $value)))))
            (f64x2.mul
              (v128.load offset={PICKS_AT + OF_WHITE} (local.get $at))
              (v128.load offset={WHITE_AT} (local.get $value)))))
        (br_if $values
          (i32.lt_u
            (local.tee $i (i32.add (local.get $i) (i32.const {VECTOR_BYTES})))
            (i32.const {TRIPLE_BYTES}))))
      (br_if $pairs
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const {TRIPLE_BYTES}))) (global.get $end)))))

  ;; As in `addPigment`, turns the strength at BLENDS_AT into the first band's opacity and the slope.
  (func $findSlopes
    (local $at i32) (local $black v128) (local $dark v128) (local $slope v128) (local $cubed v128)
    (loop $pairs
      (local.set $black (v128.load offset={PICKS_AT + OF_BLACK} (local.get $at)))
      (local.set $dark (f64x2.mul (f64x2.mul (local.get $black) (local.get $black)) (local.get $black)))
      (local.set $slope
        (f64x2.add (v128.load offset={BLENDS_AT + SLOPE} (local.get $at))
          (f64x2.mul
            (f64x2.mul (f64x2.mul (local.get $dark) (local.get $dark))
              (f64x2.add
                (v128.load offset={HUE_SHARES_AT + OF_PRIMARY} (local.get $at))
                (v128.load offset={HUE_SHARES_AT + OF_SECONDARY} (local.get $at))))
            (v128.load offset={BLENDS_AT + DARK_SLOPE} (local.get $at)))))
      (local.set $cubed (f64x2.mul (f64x2.mul (local.get $slope) (local.get $slope)) (local.get $slope)))
      (v128.store offset={BLENDS_AT + OPACITY} (local.get $at)
        (f64x2.div
          (v128.load offset={BLENDS_AT + OPACITY} (local.get $at))
          (f64x2.mul (local.get $cubed) (local.get $cubed))))
      (v128.store offset={BLENDS_AT + SLOPE} (local.get $at) (local.get $slope))
      (br_if $pairs
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const {TRIPLE_BYTES}))) (global.get $end)))))

  ;; `addBands`, with a share of 1, to $to.
  (func $writeBands (param $to i32) (param $isPaint i32)
    (local $at i32) (local $primary i32) (local $secondary i32) (local $lastBand i32)
    (local $base v128) (local $ofPrimary v128) (local $ofSecondary v128) (local $haze v128)
    (local $opacity v128) (local $slope v128) (local $reflectance v128) (local $scale v128)
    (local $absorbed v128) (local $one v128) (local $half v128)
    (local.set $one (v128.load (i32.const {ONE_AT})))
    (local.set $half (v128.load (i32.const {HALF_AT})))
    (loop $pairs
      (local.set $base
        (f64x2.add (v128.load (i32.const {DARKEST_AT}))
          (f64x2.mul
            (v128.load offset={PICKS_AT + OF_WHITE} (local.get $at))
            (v128.load (i32.const {RANGE_AT})))))
      (local.set $ofPrimary
        (f64x2.mul
          (v128.load offset={HUE_SHARES_AT + OF_PRIMARY} (local.get $at))
          (v128.load (i32.const {RANGE_PER_UNIT_AT}))))
      (local.set $ofSecondary
        (f64x2.mul
          (v128.load offset={HUE_SHARES_AT + OF_SECONDARY} (local.get $at))
          (v128.load (i32.const {RANGE_PER_UNIT_AT}))))
      (local.set $haze
        (f64x2.mul
          (v128.load (i32.const {HAZE_AT}))
          (f64x2.sub (local.get $one) (v128.load offset={PICKS_AT + OF_BLACK} (local.get $at)))))
      (local.set $primary (i32.load offset={PICKS_AT + PRIMARY_ADDRESS} (local.get $at)))
      (local.set $secondary (i32.load offset={PICKS_AT + SECONDARY_ADDRESS} (local.get $at)))
      (local.set $opacity (v128.load offset={BLENDS_AT + OPACITY} (local.get $at)))
      (local.set $slope
        (select (local.get $one) (v128.load offset={BLENDS_AT + SLOPE} (local.get $at)) (local.get $isPaint)))
      (local.set $lastBand (i32.add (local.get $to) (i32.const {BANDS * VECTOR_BYTES})))
      (loop $bands
        (local.set $reflectance
          (f64x2.add
            (f64x2.add (local.get $base)
              (f64x2.mul (local.get $ofPrimary) (v128.load offset={CORNER_REFLECTANCES} (local.get $primary))))
            (f64x2.mul (local.get $ofSecondary)
              (v128.load offset={CORNER_REFLECTANCES} (local.get $secondary)))))
        (local.set $scale
          (f64x2.div (local.get $opacity)
            (if (result v128) (local.get $isPaint)
              (then (f64x2.sqrt (local.get $reflectance)))
              (else (f64x2.add (local.get $reflectance) (local.get $haze))))))
        (local.set $absorbed (f64x2.sub (local.get $one) (local.get $reflectance)))
        (v128.store offset={SPECTRUM_K} (local.get $to)
          (f64x2.mul
            (f64x2.mul (f64x2.mul (local.get $scale) (local.get $absorbed)) (local.get $absorbed))
            (local.get $half)))
        (v128.store offset={SPECTRUM_S} (local.get $to) (f64x2.mul (local.get $scale) (local.get $reflectance)))
        (local.set $opacity (f64x2.mul (local.get $opacity) (local.get $slope)))
        (local.set $primary (i32.add (local.get $primary) (i32.const {VECTOR_BYTES})))
        (local.set $secondary (i32.add (local.get $secondary) (i32.const {VECTOR_BYTES})))
        (br_if $bands
          (i32.lt_u
            (local.tee $to (i32.add (local.get $to) (i32.const {VECTOR_BYTES})))
            (local.get $lastBand))))
      (local.set $to (i32.add (local.get $to) (i32.const {SPECTRUM_BYTES - BANDS * VECTOR_BYTES})))
      (br_if $pairs
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const {TRIPLE_BYTES}))) (global.get $end)))))

  ;; `addPaint` or `addPigment`, from the channels at $from to K and S at $to.
  (func $prepare (param $from i32) (param $to i32) (param $isPaint i32)
    (call $decode (local.get $from))
    (if (local.get $isPaint)
      (then
        (call $toCorners (i32.const {LIGHT_AT}))
        (call $blendCorners (i32.const {CORNER_STRENGTH})))
      (else
        (call $toCorners (local.get $from))
        (call $blendCorners (i32.const {CORNER_STRENGTH}))
        (call $findSlopes)
        (call $toCorners (i32.const {LIGHT_AT}))))
    (call $writeBands (local.get $to) (local.get $isPaint)))

  ;; Sums the first image's K and S with those at $second, which move on by $stride for
  ;; each pair, and finds their `reflectedLight`.
  (func $reflect (param $second i32) (param $stride i32)
    (local $at i32) (local $first i32) (local $band i32) (local $weights i32)
    (local $ofFirst v128) (local $share v128) (local $k v128) (local $s v128)
    (local $reflectance v128) (local $r v128) (local $g v128) (local $b v128) (local $darkest v128)
    (local.set $darkest (v128.load (i32.const {DARKEST_AT})))
    (loop $pairs
      (local.set $share (v128.load offset={ALPHAS_AT + SECOND_SHARE} (local.get $at)))
      (local.set $ofFirst (f64x2.sub (v128.const f64x2 1 1) (local.get $share)))
      (local.set $r (local.tee $g (local.tee $b (v128.const f64x2 0 0))))
      ;; A spectrum is as long as 8 triples.
      (local.set $first (i32.shl (local.get $at) (i32.const 3)))
      (local.set $band (local.get $second))
      (local.set $weights (i32.const 0))
      (loop $bands
        (local.set $k
          (f64x2.add
            (f64x2.mul (local.get $ofFirst)
              (v128.load offset={FIRST_SPECTRA_AT + SPECTRUM_K} (local.get $first)))
            (f64x2.mul (local.get $share) (v128.load offset={SPECTRUM_K} (local.get $band)))))
        (local.set $s
          (f64x2.add
            (f64x2.mul (local.get $ofFirst)
              (v128.load offset={FIRST_SPECTRA_AT + SPECTRUM_S} (local.get $first)))
            (f64x2.mul (local.get $share) (v128.load offset={SPECTRUM_S} (local.get $band)))))
        ;; S / (S + K + √(K (K + 2S))) − darkest
        (local.set $reflectance
          (f64x2.sub
            (f64x2.div (local.get $s)
              (f64x2.add
                (f64x2.add (local.get $s) (local.get $k))
                (f64x2.sqrt
                  (f64x2.mul (local.get $k)
                    (f64x2.add (local.get $k) (f64x2.add (local.get $s) (local.get $s)))))))
            (local.get $darkest)))
        (local.set $r (f64x2.add (local.get $r)
          (f64x2.mul (local.get $reflectance) (v128.load offset={BAND_WEIGHTS_AT + RED} (local.get $weights)))))
        (local.set $g (f64x2.add (local.get $g)
          (f64x2.mul (local.get $reflectance)
            (v128.load offset={BAND_WEIGHTS_AT + GREEN} (local.get $weights)))))
        (local.set $b (f64x2.add (local.get $b)
          (f64x2.mul (local.get $reflectance)
            (v128.load offset={BAND_WEIGHTS_AT + BLUE} (local.get $weights)))))
        (local.set $first (i32.add (local.get $first) (i32.const {VECTOR_BYTES})))
        (local.set $band (i32.add (local.get $band) (i32.const {VECTOR_BYTES})))
        (br_if $bands
          (i32.lt_u
            (local.tee $weights (i32.add (local.get $weights) (i32.const {TRIPLE_BYTES})))
            (i32.const {BANDS * TRIPLE_BYTES}))))
      (v128.store offset={LIGHT_AT + RED} (local.get $at)
        (f64x2.mul (local.get $r) (v128.load (i32.const {LIGHT_SCALE_AT}))))
      (v128.store offset={LIGHT_AT + GREEN} (local.get $at)
        (f64x2.mul (local.get $g) (v128.load (i32.const {LIGHT_SCALE_AT}))))
      (v128.store offset={LIGHT_AT + BLUE} (local.get $at)
        (f64x2.mul (local.get $b) (v128.load (i32.const {LIGHT_SCALE_AT}))))
      (local.set $second (i32.add (local.get $second) (local.get $stride)))
      (br_if $pairs
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const {TRIPLE_BYTES}))) (global.get $end)))))

  ;; Takes the drifts at BLENDS_AT from the light, and turns it into channels from 0 to 1, as
  ;; `fromLinear` and `writeColor` do. A light below 0 ends as 0 on either part of the curve.
  (func $encode
    (local $at i32) (local $light v128) (local $x v128) (local $guess v128) (local $ratio v128)
    (local $root v128)
    (loop $roughRoots
      (local.set $light
        (f64x2.sub
          (v128.load offset={LIGHT_AT} (local.get $at))
          (v128.load offset={BLENDS_AT} (local.get $at))))
      (local.set $x (f64x2.pmax (v128.const f64x2 0.0031308 0.0031308) (local.get $light)))
      ;; As in `cbrt`. Times 0xaaaaaaab and down 33 bits is a division by 3.
      (local.set $guess
        (i64x2.shr_u
          (i64x2.extmul_low_i32x4_u
            (f32x4.demote_f64x2_zero (local.get $x))
            (v128.const i32x4 0xaaaaaaab 0xaaaaaaab 0 0))
          (i32.const 33)))
      (local.set $guess
        (f64x2.promote_low_f32x4
          (i32x4.add
            (i8x16.shuffle 0 1 2 3 8 9 10 11 0 1 2 3 8 9 10 11 (local.get $guess) (local.get $guess))
            (v128.const i32x4 0x2a510000 0x2a510000 0 0))))
      (local.set $ratio
        (f64x2.div (local.get $x)
          (f64x2.mul (f64x2.mul (local.get $guess) (local.get $guess)) (local.get $guess))))
      (v128.store offset={LIGHT_AT} (local.get $at) (local.get $light))
      (v128.store offset={BASES_AT} (local.get $at) (local.get $x))
      (v128.store offset={ROOTS_AT} (local.get $at)
        (f64x2.div
          (f64x2.mul (local.get $guess)
            (f64x2.add (v128.const f64x2 5 5)
              (f64x2.mul (local.get $ratio)
                (f64x2.add (v128.const f64x2 35 35) (f64x2.mul (v128.const f64x2 14 14) (local.get $ratio))))))
          (f64x2.add (v128.const f64x2 14 14)
            (f64x2.mul (local.get $ratio)
              (f64x2.add (v128.const f64x2 35 35) (f64x2.mul (v128.const f64x2 5 5) (local.get $ratio)))))))
      (br_if $roughRoots
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const {VECTOR_BYTES}))) (global.get $end))))

    (local.set $at (i32.const 0))
    (loop $powers
      (local.set $root (v128.load offset={ROOTS_AT} (local.get $at)))
      (local.set $root
        (f64x2.add (local.get $root)
          (f64x2.mul
            (f64x2.sub
              (f64x2.div
                (v128.load offset={BASES_AT} (local.get $at))
                (f64x2.mul (local.get $root) (local.get $root)))
              (local.get $root))
            (v128.const f64x2 0.3333333333333333 0.3333333333333333))))
      (v128.store offset={ROOTS_AT} (local.get $at)
        (f64x2.mul (local.get $root) (f64x2.sqrt (f64x2.sqrt (local.get $root)))))
      (br_if $powers
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const {VECTOR_BYTES}))) (global.get $end))))

    (local.set $at (i32.const 0))
    (loop $channels
      (local.set $light (v128.load offset={LIGHT_AT} (local.get $at)))
      (local.set $x
        (v128.bitselect
          (f64x2.mul (local.get $light) (v128.const f64x2 12.92 12.92))
          (f64x2.add (v128.const f64x2 1 1)
            (f64x2.mul (v128.const f64x2 1.055 1.055)
              (f64x2.sub (v128.load offset={ROOTS_AT} (local.get $at)) (v128.const f64x2 1 1))))
          (f64x2.le (local.get $light) (v128.const f64x2 0.0031308 0.0031308))))
      (v128.store offset={MIXED_CHANNELS_AT} (local.get $at)
        (f64x2.pmin (v128.const f64x2 1 1)
          (f64x2.pmax (v128.const f64x2 0 0)
            (f64x2.div (f64x2.mul (local.get $x) (v128.const f64x2 255 255)) (v128.const f64x2 255 255)))))
      (br_if $channels
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const {VECTOR_BYTES}))) (global.get $end)))))

  ;; Writes the result's pixels. Where the share is 0, the first image's color stays.
  (func $join
    (local $at i32) (local $to i32) (local $stays v128) (local $redGreen v128) (local $blueAlpha v128)
    (loop $pairs
      (local.set $stays
        (f64x2.eq (v128.load offset={ALPHAS_AT + SECOND_SHARE} (local.get $at)) (v128.const f64x2 0 0)))
      (local.set $redGreen
        (i8x16.shuffle 0 1 2 3 16 17 18 19 4 5 6 7 20 21 22 23
          (f32x4.demote_f64x2_zero (v128.bitselect
            (v128.load offset={FIRST_CHANNELS_AT + RED} (local.get $at))
            (v128.load offset={MIXED_CHANNELS_AT + RED} (local.get $at))
            (local.get $stays)))
          (f32x4.demote_f64x2_zero (v128.bitselect
            (v128.load offset={FIRST_CHANNELS_AT + GREEN} (local.get $at))
            (v128.load offset={MIXED_CHANNELS_AT + GREEN} (local.get $at))
            (local.get $stays)))))
      (local.set $blueAlpha
        (i8x16.shuffle 0 1 2 3 16 17 18 19 4 5 6 7 20 21 22 23
          (f32x4.demote_f64x2_zero (v128.bitselect
            (v128.load offset={FIRST_CHANNELS_AT + BLUE} (local.get $at))
            (v128.load offset={MIXED_CHANNELS_AT + BLUE} (local.get $at))
            (local.get $stays)))
          (f32x4.demote_f64x2_zero (v128.load offset={ALPHAS_AT + FIRST_ALPHA} (local.get $at)))))
      (v128.store offset={FIRST_PIXELS_AT} (local.get $to)
        (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23 (local.get $redGreen) (local.get $blueAlpha)))
      (v128.store offset={FIRST_PIXELS_AT + PIXEL_BYTES} (local.get $to)
        (i8x16.shuffle 8 9 10 11 12 13 14 15 24 25 26 27 28 29 30 31 (local.get $redGreen) (local.get $blueAlpha)))
      (local.set $to (i32.add (local.get $to) (i32.const {2 * PIXEL_BYTES})))
      (br_if $pairs
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const {TRIPLE_BYTES}))) (global.get $end)))))

  ;; Mixes from 1 to BATCH / 2 pairs of pixels.
  (func (export "mix") (param $pairs i32) (param $isBrush i32) (param $isPaint i32)
    (global.set $end (i32.mul (local.get $pairs) (i32.const {TRIPLE_BYTES})))
    (call $split
      (i32.const {FIRST_PIXELS_AT})
      (i32.const {FIRST_CHANNELS_AT})
      (i32.const {ALPHAS_AT + FIRST_ALPHA}))
    (if (i32.eqz (local.get $isBrush))
      (then
        (call $split
          (i32.const {SECOND_PIXELS_AT})
          (i32.const {SECOND_CHANNELS_AT})
          (i32.const {ALPHAS_AT + SECOND_ALPHA}))))
    (if (call $findShares (local.get $isBrush))
      (then
        (if (i32.eqz (local.get $isBrush))
          (then
            (call $prepare
              (i32.const {SECOND_CHANNELS_AT})
              (i32.const {SECOND_SPECTRA_AT})
              (local.get $isPaint))))
        (call $prepare (i32.const {FIRST_CHANNELS_AT}) (i32.const {FIRST_SPECTRA_AT}) (local.get $isPaint))
        (if (local.get $isBrush)
          (then (call $reflect (i32.const {BRUSH_AT}) (i32.const 0)))
          (else (call $reflect (i32.const {SECOND_SPECTRA_AT}) (i32.const {SPECTRUM_BYTES}))))
        (call $toCorners (i32.const {LIGHT_AT}))
        (call $blendCorners (i32.const {CORNER_DRIFTS}))
        (call $encode)))
    (call $join)))
