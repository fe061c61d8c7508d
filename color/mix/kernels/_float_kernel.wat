;; `mixPixels` on floats in "paint" and "pigment". It does the operations of the plain
;; path in the same order, on the same 64-bit floats, so it gives the same bits. Each
;; vector holds one value of two pixels. Each step runs over a whole batch before the
;; next begins, so that the processor can work on several pairs at once.
;;
;; _float_kernel.ts fills these:
;;
;;      0  64 pixels    the first image, and then the result
;;   1024  64 pixels    the second image
;;   2048  64 doubles   the amounts
;;   2560  24 vectors   the brush: 12 K, 12 S
;;   2944  12 × 3       each band's part in red, green and blue
;;   3520  12 vectors   the coefficients of log's series
;;   3712  12 vectors   the coefficients of exp's series
;;   3904  8 vectors    darkest, range, range / UNIT, haze, 1 / (range × UNIT)
;;   4096  34 × 288     the corners, each with 12 reflectances, opacity, slope, dark
;;                      slope and 3 drifts: the primaries of two pixels by the outcome
;;                      of their comparisons (16), their secondaries (16), black, white
;;
;; The steps work in these, of which each has three vectors for each pair:
;;
;;  14336  the first image's channels     15872  the second's
;;  17408  the two alphas, and the share  18944  light
;;  20480  the base of a power            22016  the argument of a series
;;  23552  what else log or exp needs     25088  the sum of a series
;;
;; and in these, which have 12 K and 12 S for each pair:
;;
;;  26624  the first image's              38912  the second's
(module
  (memory (export "memory") 1)

  ;; 48 times the count of pairs: where a loop over a batch ends.
  (global $end (mut i32) (i32.const 0))

  ;; Spreads the pixels at $from to channels at $to, and alphas at $alphas.
  (func $split (param $from i32) (param $to i32) (param $alphas i32)
    (local $at i32) (local $left v128) (local $right v128)
    (loop $pairs
      (local.set $left (v128.load (local.get $from)))
      (local.set $right (v128.load offset=16 (local.get $from)))
      (v128.store (i32.add (local.get $to) (local.get $at))
        (f64x2.promote_low_f32x4
          (i8x16.shuffle 0 1 2 3 16 17 18 19 4 5 6 7 20 21 22 23 (local.get $left) (local.get $right))))
      (v128.store offset=16 (i32.add (local.get $to) (local.get $at))
        (f64x2.promote_low_f32x4
          (i8x16.shuffle 4 5 6 7 20 21 22 23 0 1 2 3 16 17 18 19 (local.get $left) (local.get $right))))
      (v128.store offset=32 (i32.add (local.get $to) (local.get $at))
        (f64x2.promote_low_f32x4
          (i8x16.shuffle 8 9 10 11 24 25 26 27 12 13 14 15 28 29 30 31 (local.get $left) (local.get $right))))
      (v128.store (i32.add (local.get $alphas) (local.get $at))
        (f64x2.promote_low_f32x4
          (i8x16.shuffle 12 13 14 15 28 29 30 31 8 9 10 11 24 25 26 27 (local.get $left) (local.get $right))))
      (local.set $from (i32.add (local.get $from) (i32.const 32)))
      (br_if $pairs
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 48))) (global.get $end)))))

  ;; Finds the second image's shares, and puts the mixed alphas in place of the first's.
  ;; Tells whether any share is above 0.
  (func $findShares (param $isBrush i32) (result i32)
    (local $at i32) (local $amounts i32)
    (local $amount v128) (local $seen v128) (local $alpha v128) (local $share v128) (local $any v128)
    (loop $pairs
      (local.set $amount (v128.load offset=2048 (local.get $amounts)))
      (local.set $seen
        (if (result v128) (local.get $isBrush)
          (then (local.get $amount))
          (else (f64x2.mul (local.get $amount) (v128.load offset=17424 (local.get $at))))))
      (local.set $alpha
        (f64x2.add
          (f64x2.mul
            (f64x2.sub (v128.const f64x2 1 1) (local.get $amount))
            (v128.load offset=17408 (local.get $at)))
          (local.get $seen)))
      (local.set $share
        (v128.bitselect
          (f64x2.div (local.get $seen) (local.get $alpha))
          (local.get $amount)
          (f64x2.gt (local.get $alpha) (v128.const f64x2 0 0))))
      (v128.store offset=17408 (local.get $at) (local.get $alpha))
      (v128.store offset=17440 (local.get $at) (local.get $share))
      (local.set $any (v128.or (local.get $any) (local.get $share)))
      (local.set $amounts (i32.add (local.get $amounts) (i32.const 16)))
      (br_if $pairs
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 48))) (global.get $end))))
    (v128.any_true (local.get $any)))

  ;; Sums the series of `logOfModest` or `expOfRest`, whose 12 coefficients are at $c.
  (func $sumSeries (param $c i32)
    (local $at i32) (local $x v128) (local $x2 v128) (local $x4 v128)
    (loop $channels
      (local.set $x (v128.load offset=22016 (local.get $at)))
      (local.set $x2 (f64x2.mul (local.get $x) (local.get $x)))
      (local.set $x4 (f64x2.mul (local.get $x2) (local.get $x2)))
      (v128.store offset=25088 (local.get $at)
        (f64x2.add
          (f64x2.add
            (f64x2.add
              (f64x2.add (v128.load offset=0 (local.get $c))
                (f64x2.mul (local.get $x) (v128.load offset=16 (local.get $c))))
              (f64x2.mul (local.get $x2)
                (f64x2.add (v128.load offset=32 (local.get $c))
                  (f64x2.mul (local.get $x) (v128.load offset=48 (local.get $c))))))
            (f64x2.mul (local.get $x4)
              (f64x2.add
                (f64x2.add (v128.load offset=64 (local.get $c))
                  (f64x2.mul (local.get $x) (v128.load offset=80 (local.get $c))))
                (f64x2.mul (local.get $x2)
                  (f64x2.add (v128.load offset=96 (local.get $c))
                    (f64x2.mul (local.get $x) (v128.load offset=112 (local.get $c))))))))
          (f64x2.mul (f64x2.mul (local.get $x4) (local.get $x4))
            (f64x2.add
              (f64x2.add (v128.load offset=128 (local.get $c))
                (f64x2.mul (local.get $x) (v128.load offset=144 (local.get $c))))
              (f64x2.mul (local.get $x2)
                (f64x2.add (v128.load offset=160 (local.get $c))
                  (f64x2.mul (local.get $x) (v128.load offset=176 (local.get $c)))))))))
      (br_if $channels
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (global.get $end)))))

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
      (v128.store offset=20480 (local.get $at) (local.get $base))
      (v128.store offset=22016 (local.get $at) (f64x2.mul (local.get $s) (local.get $s)))
      (v128.store offset=23552 (local.get $at) (local.get $exponent))
      ;; Light and the first image's K and S are free until later.
      (v128.store offset=18944 (local.get $at) (local.get $f))
      (v128.store offset=26624 (local.get $at) (local.get $s))
      (br_if $beforeLog
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (global.get $end))))
    (call $sumSeries (i32.const 3520))

    (local.set $at (i32.const 0))
    (loop $fromLogToExp
      (local.set $exponent (v128.load offset=23552 (local.get $at)))
      (local.set $f (v128.load offset=18944 (local.get $at)))
      ;; 0.4 × (exponent × LN2_HIGH + (f − (s × (f − tail) − exponent × LN2_LOW)))
      (local.set $x
        (f64x2.mul (v128.const f64x2 0.4 0.4)
          (f64x2.add
            (f64x2.mul (local.get $exponent) (v128.const f64x2 0.693145751953125 0.693145751953125))
            (f64x2.sub (local.get $f)
              (f64x2.sub
                (f64x2.mul (v128.load offset=26624 (local.get $at))
                  (f64x2.sub (local.get $f)
                    (f64x2.mul (v128.load offset=22016 (local.get $at)) (v128.load offset=25088 (local.get $at)))))
                (f64x2.mul (local.get $exponent) (v128.const f64x2 1.4286068203094173e-6 1.4286068203094173e-6)))))))
      (local.set $exponent
        (f64x2.floor
          (f64x2.add
            (f64x2.mul (local.get $x) (v128.const f64x2 1.4426950408889634 1.4426950408889634))
            (v128.const f64x2 0.5 0.5))))
      (v128.store offset=22016 (local.get $at)
        (f64x2.sub
          (f64x2.sub (local.get $x)
            (f64x2.mul (local.get $exponent) (v128.const f64x2 0.693145751953125 0.693145751953125)))
          (f64x2.mul (local.get $exponent) (v128.const f64x2 1.4286068203094173e-6 1.4286068203094173e-6))))
      (v128.store offset=23552 (local.get $at)
        (i64x2.shl
          (f64x2.add (local.get $exponent) (v128.const f64x2 0x100000000003ff 0x100000000003ff))
          (i32.const 52)))
      (br_if $fromLogToExp
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (global.get $end))))
    (call $sumSeries (i32.const 3712))

    (local.set $at (i32.const 0))
    (loop $afterExp
      (local.set $encoded (v128.load (i32.add (local.get $from) (local.get $at))))
      (local.set $base (v128.load offset=20480 (local.get $at)))
      (local.set $x (v128.load offset=22016 (local.get $at)))
      (v128.store offset=18944 (local.get $at)
        (v128.bitselect
          (f64x2.div (local.get $encoded) (v128.const f64x2 12.92 12.92))
          ;; base² × ((1 + (x + x² × series)) × 2^exponent)
          (f64x2.mul (f64x2.mul (local.get $base) (local.get $base))
            (f64x2.mul
              (f64x2.add (v128.const f64x2 1 1)
                (f64x2.add (local.get $x)
                  (f64x2.mul (f64x2.mul (local.get $x) (local.get $x)) (v128.load offset=25088 (local.get $at)))))
              (v128.load offset=23552 (local.get $at))))
          (f64x2.le (local.get $encoded) (v128.const f64x2 0.04045 0.04045))))
      (br_if $afterExp
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (global.get $end)))))

  ;; `toCorners` of the channels at $from. It leaves black, white and the addresses of the
  ;; primaries and secondaries at 20480, and the shares of those at 22016.
  (func $toCorners (param $from i32)
    (local $at i32) (local $r v128) (local $g v128) (local $b v128)
    (local $most v128) (local $least v128) (local $middle v128)
    (loop $pairs
      (local.set $r (f64x2.pmin (v128.const f64x2 1 1) (f64x2.pmax (v128.const f64x2 0 0)
        (v128.load offset=0 (i32.add (local.get $from) (local.get $at))))))
      (local.set $g (f64x2.pmin (v128.const f64x2 1 1) (f64x2.pmax (v128.const f64x2 0 0)
        (v128.load offset=16 (i32.add (local.get $from) (local.get $at))))))
      (local.set $b (f64x2.pmin (v128.const f64x2 1 1) (f64x2.pmax (v128.const f64x2 0 0)
        (v128.load offset=32 (i32.add (local.get $from) (local.get $at))))))
      (local.set $most (f64x2.pmax (local.get $r) (local.get $g)))
      (local.set $least (f64x2.pmin (local.get $r) (local.get $g)))
      (i32.store offset=20512 (local.get $at)
        (i32.add (i32.const 4096)
          (i32.add
            (i32.mul (i32.const 288) (i64x2.bitmask (f64x2.gt (local.get $g) (local.get $r))))
            (i32.mul (i32.const 1152) (i64x2.bitmask (f64x2.gt (local.get $b) (local.get $most)))))))
      (i32.store offset=20516 (local.get $at)
        (i32.add (i32.const 8704)
          (i32.add
            (i32.mul (i32.const 288) (i64x2.bitmask (f64x2.lt (local.get $g) (local.get $r))))
            (i32.mul (i32.const 1152) (i64x2.bitmask (f64x2.lt (local.get $b) (local.get $least)))))))
      (local.set $most (f64x2.pmax (local.get $most) (local.get $b)))
      (local.set $least (f64x2.pmin (local.get $least) (local.get $b)))
      (local.set $middle
        (f64x2.sub
          (f64x2.sub (f64x2.add (f64x2.add (local.get $r) (local.get $g)) (local.get $b)) (local.get $least))
          (local.get $most)))
      (v128.store offset=20480 (local.get $at) (f64x2.sub (v128.const f64x2 1 1) (local.get $most)))
      (v128.store offset=20496 (local.get $at) (local.get $least))
      (v128.store offset=22016 (local.get $at) (f64x2.sub (local.get $most) (local.get $middle)))
      (v128.store offset=22032 (local.get $at) (f64x2.sub (local.get $middle) (local.get $least)))
      (br_if $pairs
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 48))) (global.get $end)))))

  ;; `blendCorners` of the three values that start at $field in each corner, to 25088.
  (func $blendCorners (param $field i32)
    (local $at i32) (local $i i32) (local $value i32)
    (loop $pairs
      (local.set $i (i32.const 0))
      (loop $values
        (local.set $value (i32.add (local.get $field) (local.get $i)))
        (v128.store offset=25088 (i32.add (local.get $at) (local.get $i))
          (f64x2.add
            (f64x2.add
              (f64x2.add
                (f64x2.mul (v128.load offset=20480 (local.get $at)) (v128.load offset=13312 (local.get $value)))
                (f64x2.mul (v128.load offset=22016 (local.get $at))
                  (v128.load (i32.add (i32.load offset=20512 (local.get $at)) (local.get $value)))))
              (f64x2.mul (v128.load offset=22032 (local.get $at))
                (v128.load (i32.add (i32.load offset=20516 (local.get $at)) (local.get $value)))))
            (f64x2.mul (v128.load offset=20496 (local.get $at)) (v128.load offset=13600 (local.get $value)))))
        (br_if $values (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (i32.const 48))))
      (br_if $pairs
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 48))) (global.get $end)))))

  ;; As in `addPigment`, turns the blends at 25088 into the first band's opacity and the slope.
  (func $findSlopes
    (local $at i32) (local $black v128) (local $dark v128) (local $slope v128) (local $cubed v128)
    (loop $pairs
      (local.set $black (v128.load offset=20480 (local.get $at)))
      (local.set $dark (f64x2.mul (f64x2.mul (local.get $black) (local.get $black)) (local.get $black)))
      (local.set $slope
        (f64x2.add (v128.load offset=25104 (local.get $at))
          (f64x2.mul
            (f64x2.mul (f64x2.mul (local.get $dark) (local.get $dark))
              (f64x2.add (v128.load offset=22016 (local.get $at)) (v128.load offset=22032 (local.get $at))))
            (v128.load offset=25120 (local.get $at)))))
      (local.set $cubed (f64x2.mul (f64x2.mul (local.get $slope) (local.get $slope)) (local.get $slope)))
      (v128.store offset=25088 (local.get $at)
        (f64x2.div (v128.load offset=25088 (local.get $at)) (f64x2.mul (local.get $cubed) (local.get $cubed))))
      (v128.store offset=25104 (local.get $at) (local.get $slope))
      (br_if $pairs
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 48))) (global.get $end)))))

  ;; `addBands`, with a share of 1, to $to.
  (func $writeBands (param $to i32) (param $isPaint i32)
    (local $at i32) (local $primary i32) (local $secondary i32) (local $lastBand i32)
    (local $base v128) (local $ofPrimary v128) (local $ofSecondary v128) (local $haze v128)
    (local $opacity v128) (local $slope v128) (local $reflectance v128) (local $scale v128)
    (local $absorbed v128) (local $one v128) (local $half v128)
    (local.set $one (v128.load (i32.const 3984)))
    (local.set $half (v128.load (i32.const 4000)))
    (loop $pairs
      (local.set $base
        (f64x2.add (v128.load (i32.const 3904))
          (f64x2.mul (v128.load offset=20496 (local.get $at)) (v128.load (i32.const 3920)))))
      (local.set $ofPrimary (f64x2.mul (v128.load offset=22016 (local.get $at)) (v128.load (i32.const 3936))))
      (local.set $ofSecondary (f64x2.mul (v128.load offset=22032 (local.get $at)) (v128.load (i32.const 3936))))
      (local.set $haze
        (f64x2.mul (v128.load (i32.const 3952)) (f64x2.sub (local.get $one) (v128.load offset=20480 (local.get $at)))))
      (local.set $primary (i32.load offset=20512 (local.get $at)))
      (local.set $secondary (i32.load offset=20516 (local.get $at)))
      (local.set $opacity (v128.load offset=25088 (local.get $at)))
      (local.set $slope
        (select (local.get $one) (v128.load offset=25104 (local.get $at)) (local.get $isPaint)))
      (local.set $lastBand (i32.add (local.get $to) (i32.const 192)))
      (loop $bands
        (local.set $reflectance
          (f64x2.add
            (f64x2.add (local.get $base) (f64x2.mul (local.get $ofPrimary) (v128.load (local.get $primary))))
            (f64x2.mul (local.get $ofSecondary) (v128.load (local.get $secondary)))))
        (local.set $scale
          (f64x2.div (local.get $opacity)
            (if (result v128) (local.get $isPaint)
              (then (f64x2.sqrt (local.get $reflectance)))
              (else (f64x2.add (local.get $reflectance) (local.get $haze))))))
        (local.set $absorbed (f64x2.sub (local.get $one) (local.get $reflectance)))
        (v128.store (local.get $to)
          (f64x2.mul
            (f64x2.mul (f64x2.mul (local.get $scale) (local.get $absorbed)) (local.get $absorbed))
            (local.get $half)))
        (v128.store offset=192 (local.get $to) (f64x2.mul (local.get $scale) (local.get $reflectance)))
        (local.set $opacity (f64x2.mul (local.get $opacity) (local.get $slope)))
        (local.set $primary (i32.add (local.get $primary) (i32.const 16)))
        (local.set $secondary (i32.add (local.get $secondary) (i32.const 16)))
        (br_if $bands
          (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $lastBand))))
      (local.set $to (i32.add (local.get $to) (i32.const 192)))
      (br_if $pairs
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 48))) (global.get $end)))))

  ;; `addPaint` or `addPigment`, from the channels at $from to K and S at $to.
  (func $prepare (param $from i32) (param $to i32) (param $isPaint i32)
    (call $decode (local.get $from))
    (if (local.get $isPaint)
      (then
        (call $toCorners (i32.const 18944))
        (call $blendCorners (i32.const 192)))
      (else
        (call $toCorners (local.get $from))
        (call $blendCorners (i32.const 192))
        (call $findSlopes)
        (call $toCorners (i32.const 18944))))
    (call $writeBands (local.get $to) (local.get $isPaint)))

  ;; Sums the first image's K and S with those at $second, which move on by $stride for
  ;; each pair, and finds their `reflectedLight`.
  (func $reflect (param $second i32) (param $stride i32)
    (local $at i32) (local $first i32) (local $band i32) (local $weights i32)
    (local $ofFirst v128) (local $share v128) (local $k v128) (local $s v128)
    (local $reflectance v128) (local $r v128) (local $g v128) (local $b v128) (local $darkest v128)
    (local.set $darkest (v128.load (i32.const 3904)))
    (loop $pairs
      (local.set $share (v128.load offset=17440 (local.get $at)))
      (local.set $ofFirst (f64x2.sub (v128.const f64x2 1 1) (local.get $share)))
      (local.set $r (local.tee $g (local.tee $b (v128.const f64x2 0 0))))
      (local.set $first (i32.shl (local.get $at) (i32.const 3)))
      (local.set $band (local.get $second))
      (local.set $weights (i32.const 0))
      (loop $bands
        (local.set $k
          (f64x2.add
            (f64x2.mul (local.get $ofFirst) (v128.load offset=26624 (local.get $first)))
            (f64x2.mul (local.get $share) (v128.load (local.get $band)))))
        (local.set $s
          (f64x2.add
            (f64x2.mul (local.get $ofFirst) (v128.load offset=26816 (local.get $first)))
            (f64x2.mul (local.get $share) (v128.load offset=192 (local.get $band)))))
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
          (f64x2.mul (local.get $reflectance) (v128.load offset=2944 (local.get $weights)))))
        (local.set $g (f64x2.add (local.get $g)
          (f64x2.mul (local.get $reflectance) (v128.load offset=2960 (local.get $weights)))))
        (local.set $b (f64x2.add (local.get $b)
          (f64x2.mul (local.get $reflectance) (v128.load offset=2976 (local.get $weights)))))
        (local.set $first (i32.add (local.get $first) (i32.const 16)))
        (local.set $band (i32.add (local.get $band) (i32.const 16)))
        (br_if $bands
          (i32.lt_u (local.tee $weights (i32.add (local.get $weights) (i32.const 48))) (i32.const 576))))
      (v128.store offset=18944 (local.get $at) (f64x2.mul (local.get $r) (v128.load (i32.const 3968))))
      (v128.store offset=18960 (local.get $at) (f64x2.mul (local.get $g) (v128.load (i32.const 3968))))
      (v128.store offset=18976 (local.get $at) (f64x2.mul (local.get $b) (v128.load (i32.const 3968))))
      (local.set $second (i32.add (local.get $second) (local.get $stride)))
      (br_if $pairs
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 48))) (global.get $end)))))

  ;; Takes the drifts at 25088 from the light, and turns it into channels from 0 to 1, as
  ;; `fromLinear` and `writeColor` do. A light below 0 ends as 0 on either part of the curve.
  (func $encode
    (local $at i32) (local $light v128) (local $x v128) (local $guess v128) (local $ratio v128)
    (local $root v128)
    (loop $roughRoots
      (local.set $light
        (f64x2.sub (v128.load offset=18944 (local.get $at)) (v128.load offset=25088 (local.get $at))))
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
      (v128.store offset=18944 (local.get $at) (local.get $light))
      (v128.store offset=20480 (local.get $at) (local.get $x))
      (v128.store offset=22016 (local.get $at)
        (f64x2.div
          (f64x2.mul (local.get $guess)
            (f64x2.add (v128.const f64x2 5 5)
              (f64x2.mul (local.get $ratio)
                (f64x2.add (v128.const f64x2 35 35) (f64x2.mul (v128.const f64x2 14 14) (local.get $ratio))))))
          (f64x2.add (v128.const f64x2 14 14)
            (f64x2.mul (local.get $ratio)
              (f64x2.add (v128.const f64x2 35 35) (f64x2.mul (v128.const f64x2 5 5) (local.get $ratio)))))))
      (br_if $roughRoots
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (global.get $end))))

    (local.set $at (i32.const 0))
    (loop $powers
      (local.set $root (v128.load offset=22016 (local.get $at)))
      (local.set $root
        (f64x2.add (local.get $root)
          (f64x2.mul
            (f64x2.sub
              (f64x2.div (v128.load offset=20480 (local.get $at)) (f64x2.mul (local.get $root) (local.get $root)))
              (local.get $root))
            (v128.const f64x2 0.3333333333333333 0.3333333333333333))))
      (v128.store offset=22016 (local.get $at)
        (f64x2.mul (local.get $root) (f64x2.sqrt (f64x2.sqrt (local.get $root)))))
      (br_if $powers
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (global.get $end))))

    (local.set $at (i32.const 0))
    (loop $channels
      (local.set $light (v128.load offset=18944 (local.get $at)))
      (local.set $x
        (v128.bitselect
          (f64x2.mul (local.get $light) (v128.const f64x2 12.92 12.92))
          (f64x2.add (v128.const f64x2 1 1)
            (f64x2.mul (v128.const f64x2 1.055 1.055)
              (f64x2.sub (v128.load offset=22016 (local.get $at)) (v128.const f64x2 1 1))))
          (f64x2.le (local.get $light) (v128.const f64x2 0.0031308 0.0031308))))
      (v128.store offset=18944 (local.get $at)
        (f64x2.pmin (v128.const f64x2 1 1)
          (f64x2.pmax (v128.const f64x2 0 0)
            (f64x2.div (f64x2.mul (local.get $x) (v128.const f64x2 255 255)) (v128.const f64x2 255 255)))))
      (br_if $channels
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (global.get $end)))))

  ;; Writes the result's pixels. Where the share is 0, the first image's color stays.
  (func $join
    (local $at i32) (local $to i32) (local $stays v128) (local $redGreen v128) (local $blueAlpha v128)
    (loop $pairs
      (local.set $stays (f64x2.eq (v128.load offset=17440 (local.get $at)) (v128.const f64x2 0 0)))
      (local.set $redGreen
        (i8x16.shuffle 0 1 2 3 16 17 18 19 4 5 6 7 20 21 22 23
          (f32x4.demote_f64x2_zero (v128.bitselect
            (v128.load offset=14336 (local.get $at)) (v128.load offset=18944 (local.get $at)) (local.get $stays)))
          (f32x4.demote_f64x2_zero (v128.bitselect
            (v128.load offset=14352 (local.get $at)) (v128.load offset=18960 (local.get $at)) (local.get $stays)))))
      (local.set $blueAlpha
        (i8x16.shuffle 0 1 2 3 16 17 18 19 4 5 6 7 20 21 22 23
          (f32x4.demote_f64x2_zero (v128.bitselect
            (v128.load offset=14368 (local.get $at)) (v128.load offset=18976 (local.get $at)) (local.get $stays)))
          (f32x4.demote_f64x2_zero (v128.load offset=17408 (local.get $at)))))
      (v128.store (local.get $to)
        (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23 (local.get $redGreen) (local.get $blueAlpha)))
      (v128.store offset=16 (local.get $to)
        (i8x16.shuffle 8 9 10 11 12 13 14 15 24 25 26 27 28 29 30 31 (local.get $redGreen) (local.get $blueAlpha)))
      (local.set $to (i32.add (local.get $to) (i32.const 32)))
      (br_if $pairs
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 48))) (global.get $end)))))

  ;; Mixes from 1 to 32 pairs of pixels.
  (func (export "mix") (param $pairs i32) (param $isBrush i32) (param $isPaint i32)
    (global.set $end (i32.mul (local.get $pairs) (i32.const 48)))
    (call $split (i32.const 0) (i32.const 14336) (i32.const 17408))
    (if (i32.eqz (local.get $isBrush))
      (then (call $split (i32.const 1024) (i32.const 15872) (i32.const 17424))))
    (if (call $findShares (local.get $isBrush))
      (then
        (if (i32.eqz (local.get $isBrush))
          (then (call $prepare (i32.const 15872) (i32.const 38912) (local.get $isPaint))))
        (call $prepare (i32.const 14336) (i32.const 26624) (local.get $isPaint))
        (if (local.get $isBrush)
          (then (call $reflect (i32.const 2560) (i32.const 0)))
          (else (call $reflect (i32.const 38912) (i32.const 384))))
        (call $toCorners (i32.const 18944))
        (call $blendCorners (i32.const 240))
        (call $encode)))
    (call $join)))
