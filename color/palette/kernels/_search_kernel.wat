;; The closest color by CIEDE2000, in 32-bit floats and for four pixels at a time. It
;; answers only when the runner-up is farther than its own errors could explain.
;; Every distance here is squared.
;;
;; The names in braces are those of _search_kernel_layout.ts, and "deno task generate" puts
;; in their numbers.
(module
  (memory (export "memory") 1)

  ;; Answers $pixelCount pixels, and up to three more, from candidates sorted by lightness.
  (func (export "run") (param $pixelCount i32) (param $candidateCount i32)
    (local $pixels i32) (local $guess i32)
    (loop $fours
      (local.set $guess
        (call $search (local.get $pixels) (local.get $guess) (local.get $candidateCount)))
      (br_if $fours
        (i32.lt_u
          (local.tee $pixels (i32.add (local.get $pixels) (i32.const {VECTOR_BYTES})))
          (i32.mul (local.get $pixelCount) (i32.const {FLOAT_BYTES}))))))

  ;; Answers the four pixels at the offset $pixels, and gives a guess for the next four.
  ;; It goes from $guess to lighter and then to darker candidates, until lightness alone rules
  ;; the rest out. Neighbors have nearly the same rivals, so most of the others are ruled out
  ;; for all four at once, by `squaredBelow2000` of ../_lower_bounds.ts, which gives the reasons.
  (func $search (param $pixels i32) (param $guess i32) (param $count i32) (result i32)
    (local $place i32) (local $step i32) (local $candidate i32)
    (local $l v128) (local $a v128) (local $b v128)
    (local $chroma v128) (local $stretched v128) (local $blueness v128) (local $direction v128)
    (local $least v128) (local $runnerUp v128) (local $limit v128) (local $winner v128)
    (local $ownForChroma v128) (local $ownForHue v128)
    (local $lightness v128) (local $chromaGap v128) (local $halfHue v128)
    (local $chromaTerm v128) (local $forHue v128) (local $product v128) (local $turn v128)
    (local $isAdded v128) (local $kept v128) (local $bound v128) (local $distance v128)
    (local.set $l (v128.load offset={PIXEL_L_AT} (local.get $pixels)))
    (local.set $a (v128.load offset={PIXEL_A_AT} (local.get $pixels)))
    (local.set $b (v128.load offset={PIXEL_B_AT} (local.get $pixels)))
    (local.set $chroma
      (f32x4.sqrt
        (f32x4.add
          (f32x4.mul (local.get $a) (local.get $a))
          (f32x4.mul (local.get $b) (local.get $b)))))
    (local.set $stretched
      (f32x4.add
        (f32x4.mul (f32x4.splat (f32.const 2.25)) (f32x4.mul (local.get $a) (local.get $a)))
        (f32x4.mul (local.get $b) (local.get $b))))
    (local.set $blueness
      (f32x4.div
        (f32x4.sub
          (f32x4.mul (f32x4.splat (f32.const 0.08715574)) (local.get $a))
          (f32x4.mul (f32x4.splat (f32.const 0.9961947)) (local.get $b)))
        (f32x4.add (local.get $chroma) (f32x4.splat (f32.const 1e-10)))))
    ;; The pixels' parts of the two tolerances, to which a candidate adds its own.
    (local.set $ownForChroma (f32x4.mul (f32x4.splat (f32.const 0.0225)) (local.get $chroma)))
    (local.set $ownForHue (f32x4.mul (f32x4.splat (f32.const 0.01185)) (local.get $chroma)))
    (local.set $least (f32x4.splat (f32.const 1e+30)))
    (local.set $runnerUp (local.get $least))
    (local.set $limit (local.get $least))

    (local.set $step (i32.const 1))
    (local.set $place (i32.sub (local.get $guess) (i32.const 1)))
    (loop $directions
      (local.set $direction (f32x4.splat (f32.convert_i32_s (local.get $step))))
      (block $restRuledOut
        (loop $candidates
          (local.set $place (i32.add (local.get $place) (local.get $step)))
          (br_if $restRuledOut (i32.ge_u (local.get $place) (local.get $count)))
          (local.set $candidate (i32.mul (local.get $place) (i32.const {CANDIDATE_BYTES})))

          (local.set $lightness
            (f32x4.div
              (f32x4.sub
                (v128.load32_splat offset={CANDIDATES_AT + CANDIDATE_L} (local.get $candidate))
                (local.get $l))
              (f32x4.add
                (f32x4.splat (f32.const 1))
                (f32x4.mul
                  (f32x4.splat (f32.const 0.0075))
                  (f32x4.abs
                    (f32x4.sub
                      (f32x4.add
                        (v128.load32_splat offset={CANDIDATES_AT + CANDIDATE_L} (local.get $candidate))
                        (local.get $l))
                      (f32x4.splat (f32.const 100))))))))
          (br_if $restRuledOut
            (i32x4.all_true
              (f32x4.gt
                (f32x4.mul
                  (f32x4.mul (local.get $direction) (local.get $lightness))
                  (f32x4.abs (local.get $lightness)))
                (local.get $limit))))

          (local.set $chromaGap
            (f32x4.sub
              (v128.load32_splat offset={CANDIDATES_AT + CANDIDATE_CHROMA} (local.get $candidate))
              (local.get $chroma)))
          (local.set $chromaTerm
            (f32x4.div
              (local.get $chromaGap)
              (f32x4.add
                (v128.load32_splat offset={CANDIDATES_AT + CANDIDATE_FOR_CHROMA} (local.get $candidate))
                (local.get $ownForChroma))))
          (local.set $forHue
            (f32x4.add
              (v128.load32_splat offset={CANDIDATES_AT + CANDIDATE_FOR_HUE} (local.get $candidate))
              (local.get $ownForHue)))
          (local.set $product
            (f32x4.mul
              (v128.load32_splat offset={CANDIDATES_AT + CANDIDATE_CHROMA} (local.get $candidate))
              (local.get $chroma)))
          (local.set $turn
            (f32x4.sub
              (f32x4.mul
                (local.get $a)
                (v128.load32_splat offset={CANDIDATES_AT + CANDIDATE_B} (local.get $candidate)))
              (f32x4.mul
                (local.get $b)
                (v128.load32_splat offset={CANDIDATES_AT + CANDIDATE_A} (local.get $candidate)))))
          ;; Rounding must not decide the sign of a turn, or on which side of blue a hue is.
          (local.set $isAdded
            (v128.and
              (f32x4.gt
                (f32x4.abs (local.get $turn))
                (f32x4.mul (f32x4.splat (f32.const 1e-05)) (local.get $product)))
              (v128.and
                (f32x4.lt
                  (f32x4.mul (local.get $turn) (local.get $chromaGap))
                  (f32x4.splat (f32.const 0)))
                (f32x4.lt
                  (f32x4.mul
                    (local.get $turn)
                    (f32x4.sub
                      (v128.load32_splat offset={CANDIDATES_AT + CANDIDATE_STRETCHED} (local.get $candidate))
                      (local.get $stretched)))
                  (f32x4.splat (f32.const 0))))))
          (local.set $kept
            (v128.bitselect
              (f32x4.splat (f32.const 0.999))
              (f32x4.splat (f32.const 0.133))
              (v128.or
                (local.get $isAdded)
                (f32x4.lt
                  (f32x4.add
                    (v128.load32_splat offset={CANDIDATES_AT + CANDIDATE_BLUENESS} (local.get $candidate))
                    (local.get $blueness))
                  (f32x4.splat (f32.const -0.0001))))))
          (local.set $halfHue
            (f32x4.div
              (f32x4.sub
                (local.get $product)
                (f32x4.add
                  (f32x4.mul
                    (local.get $a)
                    (v128.load32_splat offset={CANDIDATES_AT + CANDIDATE_A} (local.get $candidate)))
                  (f32x4.mul
                    (local.get $b)
                    (v128.load32_splat offset={CANDIDATES_AT + CANDIDATE_B} (local.get $candidate)))))
              (f32x4.mul (local.get $forHue) (local.get $forHue))))
          (local.set $bound
            (f32x4.add
              (f32x4.mul (local.get $lightness) (local.get $lightness))
              (f32x4.mul
                (local.get $kept)
                (f32x4.add
                  (f32x4.mul (local.get $chromaTerm) (local.get $chromaTerm))
                  (f32x4.add (local.get $halfHue) (local.get $halfHue))))))
          (br_if $candidates (i32x4.all_true (f32x4.gt (local.get $bound) (local.get $limit))))

          (local.set $distance (call $estimate (local.get $pixels) (local.get $candidate)))
          (local.set $winner
            (v128.bitselect
              (i32x4.splat (local.get $place))
              (local.get $winner)
              (f32x4.lt (local.get $distance) (local.get $least))))
          (local.set $runnerUp
            (f32x4.pmin
              (local.get $runnerUp)
              (f32x4.pmax (local.get $least) (local.get $distance))))
          (local.set $least (f32x4.pmin (local.get $least) (local.get $distance)))
          ;; What is beyond this is farther for certain.
          (local.set $limit
            (f32x4.add
              (f32x4.mul (f32x4.splat (f32.const 1.002)) (local.get $least))
              (f32x4.splat (f32.const 0.005))))
          (br $candidates)))
      (local.set $place (local.get $guess))
      (local.set $step (i32.sub (i32.const 0) (local.get $step)))
      (br_if $directions (i32.lt_s (local.get $step) (i32.const 0))))

    (v128.store offset={ANSWERS_AT} (local.get $pixels)
      (v128.or
        (local.get $winner)
        (v128.or
          (f32x4.le (local.get $runnerUp) (local.get $limit))
          (f32x4.lt (local.get $least) (f32x4.splat (f32.const 0))))))
    (i32x4.extract_lane 3 (local.get $winner)))

  ;; From four pixels to a candidate, as `termsOf` in ../../difference/_ciede2000.ts has it.
  ;; The formula jumps where two hues are opposite. Near there the result is −1, which no
  ;; other candidate beats, and which leaves the pixel without an answer.
  (func $estimate (param $pixels i32) (param $candidate i32) (result v128)
    (local $a1 v128) (local $b1 v128) (local $a2 v128) (local $b2 v128)
    (local $offCenter v128) (local $lightness v128) (local $stretch v128)
    (local $c1 v128) (local $c2 v128) (local $meanChroma v128) (local $chroma v128)
    (local $product v128) (local $cross v128) (local $turnSign v128)
    (local $x1 v128) (local $y1 v128) (local $x2 v128) (local $y2 v128)
    (local $acrossX v128) (local $acrossY v128) (local $x v128) (local $y v128)
    (local $norm v128) (local $hue v128)
    (local.set $offCenter
      (f32x4.sub
        (f32x4.mul
          (f32x4.splat (f32.const 0.5))
          (f32x4.add
            (v128.load offset={PIXEL_L_AT} (local.get $pixels))
            (v128.load32_splat offset={CANDIDATES_AT + CANDIDATE_L} (local.get $candidate))))
        (f32x4.splat (f32.const 50))))
    (local.set $offCenter (f32x4.mul (local.get $offCenter) (local.get $offCenter)))
    (local.set $lightness
      (f32x4.div
        (f32x4.sub
          (v128.load32_splat offset={CANDIDATES_AT + CANDIDATE_L} (local.get $candidate))
          (v128.load offset={PIXEL_L_AT} (local.get $pixels)))
        (f32x4.add
          (f32x4.splat (f32.const 1))
          (f32x4.div
            (f32x4.mul (f32x4.splat (f32.const 0.015)) (local.get $offCenter))
            (f32x4.sqrt (f32x4.add (f32x4.splat (f32.const 20)) (local.get $offCenter)))))))

    (local.set $a1 (v128.load offset={PIXEL_A_AT} (local.get $pixels)))
    (local.set $b1 (v128.load offset={PIXEL_B_AT} (local.get $pixels)))
    (local.set $b2
      (v128.load32_splat offset={CANDIDATES_AT + CANDIDATE_B} (local.get $candidate)))
    (local.set $stretch
      (f32x4.sub
        (f32x4.splat (f32.const 1.5))
        (f32x4.mul
          (f32x4.splat (f32.const 0.5))
          (call $colorfulness
            (f32x4.mul
              (f32x4.splat (f32.const 0.5))
              (f32x4.add
                (call $length (local.get $a1) (local.get $b1))
                (v128.load32_splat offset={CANDIDATES_AT + CANDIDATE_CHROMA} (local.get $candidate))))))))
    (local.set $a1 (f32x4.mul (local.get $stretch) (local.get $a1)))
    (local.set $a2
      (f32x4.mul
        (local.get $stretch)
        (v128.load32_splat offset={CANDIDATES_AT + CANDIDATE_A} (local.get $candidate))))
    (local.set $c1 (call $length (local.get $a1) (local.get $b1)))
    (local.set $c2 (call $length (local.get $a2) (local.get $b2)))
    (local.set $meanChroma
      (f32x4.mul (f32x4.splat (f32.const 0.5)) (f32x4.add (local.get $c1) (local.get $c2))))
    (local.set $chroma
      (f32x4.div
        (f32x4.sub (local.get $c2) (local.get $c1))
        (f32x4.add
          (f32x4.splat (f32.const 1))
          (f32x4.mul (f32x4.splat (f32.const 0.045)) (local.get $meanChroma)))))

    ;; The tiny terms keep a gray from dividing by 0. Its difference in hue comes out as 0.
    (local.set $product
      (f32x4.add (f32x4.mul (local.get $c1) (local.get $c2)) (f32x4.splat (f32.const 1e-15))))
    (local.set $x1 (f32x4.mul (local.get $a1) (local.get $c2)))
    (local.set $y1 (f32x4.mul (local.get $b1) (local.get $c2)))
    (local.set $x2 (f32x4.mul (local.get $a2) (local.get $c1)))
    (local.set $y2 (f32x4.mul (local.get $b2) (local.get $c1)))
    (local.set $cross
      (f32x4.sub
        (f32x4.mul (local.get $a1) (local.get $b2))
        (f32x4.mul (local.get $a2) (local.get $b1))))
    (local.set $turnSign (v128.and (local.get $cross) (f32x4.splat (f32.const -0.0))))
    (local.set $acrossX
      (v128.xor (f32x4.sub (local.get $y2) (local.get $y1)) (local.get $turnSign)))
    (local.set $acrossY
      (v128.xor (f32x4.sub (local.get $x1) (local.get $x2)) (local.get $turnSign)))
    (local.set $x (f32x4.add (f32x4.add (local.get $x1) (local.get $x2)) (local.get $acrossX)))
    (local.set $y (f32x4.add (f32x4.add (local.get $y1) (local.get $y2)) (local.get $acrossY)))
    (local.set $norm
      (f32x4.div
        (f32x4.splat (f32.const 1))
        (f32x4.add (call $length (local.get $x) (local.get $y)) (f32x4.splat (f32.const 1e-15)))))
    (local.set $x (f32x4.mul (local.get $x) (local.get $norm)))
    (local.set $y (f32x4.mul (local.get $y) (local.get $norm)))
    (local.set $hue
      (f32x4.div
        (v128.xor
          (f32x4.sqrt
            (f32x4.div
              (f32x4.add
                (f32x4.mul (local.get $acrossX) (local.get $acrossX))
                (f32x4.mul (local.get $acrossY) (local.get $acrossY)))
              (local.get $product)))
          (local.get $turnSign))
        (f32x4.add
          (f32x4.splat (f32.const 1))
          (f32x4.mul
            (f32x4.mul (f32x4.splat (f32.const 0.015)) (local.get $meanChroma))
            (call $hueWeight (local.get $x) (local.get $y))))))

    (v128.bitselect
      (f32x4.splat (f32.const -1))
      (f32x4.add
        (f32x4.add
          (f32x4.mul (local.get $lightness) (local.get $lightness))
          (f32x4.mul (local.get $chroma) (local.get $chroma)))
        (f32x4.mul
          (local.get $hue)
          (f32x4.sub
            (local.get $hue)
            (f32x4.mul
              (f32x4.mul
                (f32x4.mul
                  (f32x4.splat (f32.const 2))
                  (call $colorfulness (local.get $meanChroma)))
                (local.get $chroma))
              (call $blueRotation (local.get $x) (local.get $y))))))
      (v128.and
        (f32x4.le
          (f32x4.abs (local.get $cross))
          (f32x4.mul (f32x4.splat (f32.const 1e-05)) (local.get $product)))
        (f32x4.lt
          (f32x4.add
            (f32x4.mul (local.get $a1) (local.get $a2))
            (f32x4.mul (local.get $b1) (local.get $b2)))
          (f32x4.splat (f32.const 0))))))

  (func $length (param $x v128) (param $y v128) (result v128)
    (f32x4.sqrt
      (f32x4.add
        (f32x4.mul (local.get $x) (local.get $x))
        (f32x4.mul (local.get $y) (local.get $y)))))

  ;; √(C⁷ / (C⁷ + 25⁷)).
  (func $colorfulness (param $chroma v128) (result v128)
    (local $power v128)
    (local.set $power
      (f32x4.mul (f32x4.mul (local.get $chroma) (local.get $chroma)) (local.get $chroma)))
    (local.set $power
      (f32x4.mul (local.get $power) (f32x4.mul (local.get $power) (local.get $chroma))))
    (f32x4.sqrt
      (f32x4.div
        (local.get $power)
        (f32x4.add (local.get $power) (f32x4.splat (f32.const 6103515625))))))

  ;; T, from the mean hue's cosine and sine. The long numbers are the weights 0.17, 0.32
  ;; and 0.2, times the cosines and sines of 30°, 6° and 63°.
  (func $hueWeight (param $cos v128) (param $sin v128) (result v128)
    (local $twiceCos2 v128) (local $sin2 v128)
    (local.set $twiceCos2
      (f32x4.sub
        (f32x4.mul (f32x4.splat (f32.const 4)) (f32x4.mul (local.get $cos) (local.get $cos)))
        (f32x4.splat (f32.const 2))))
    (local.set $sin2
      (f32x4.mul (f32x4.splat (f32.const 2)) (f32x4.mul (local.get $sin) (local.get $cos))))
    (f32x4.add
      (f32x4.sub
        (f32x4.mul
          (local.get $cos)
          (f32x4.sub
            (f32x4.mul
              (f32x4.splat (f32.const 0.31824701))
              (f32x4.sub (local.get $twiceCos2) (f32x4.splat (f32.const 1))))
            (f32x4.splat (f32.const 0.14722432))))
        (f32x4.mul
          (local.get $sin)
          (f32x4.add
            (f32x4.mul
              (f32x4.splat (f32.const 0.033449108))
              (f32x4.add (local.get $twiceCos2) (f32x4.splat (f32.const 1))))
            (f32x4.splat (f32.const 0.085)))))
      (f32x4.add
        (f32x4.splat (f32.const 1.0907981))
        (f32x4.mul
          (local.get $twiceCos2)
          (f32x4.sub
            (f32x4.splat (f32.const 0.12))
            (f32x4.add
              (f32x4.mul (f32x4.splat (f32.const 0.04539905)) (local.get $twiceCos2))
              (f32x4.mul (f32x4.splat (f32.const 0.1782013)) (local.get $sin2))))))))

  ;; sin(60° × exp(−(θ / 25°)²)), where θ is the mean hue's angle from the blue of 275°.
  ;; Three Taylor series give it to within 5e-5.
  (func $blueRotation (param $cos v128) (param $sin v128) (result v128)
    (local $u v128) (local $z v128) (local $bump v128) (local $squared v128)
    ;; With u = 1 − cos θ, θ² is 2u + u²/3 + 4u³/45 + u⁴/35. z is (θ / 25°)² / 8.
    (local.set $u
      (f32x4.sub
        (f32x4.splat (f32.const 1))
        (f32x4.sub
          (f32x4.mul (f32x4.splat (f32.const 0.08715574)) (local.get $cos))
          (f32x4.mul (f32x4.splat (f32.const 0.9961947)) (local.get $sin)))))
    (local.set $z
      (f32x4.mul
        (local.get $u)
        (f32x4.add
          (f32x4.add
            (f32x4.splat (f32.const 1.3131225))
            (f32x4.mul (f32x4.splat (f32.const 0.21885376)) (local.get $u)))
          (f32x4.mul
            (f32x4.mul (local.get $u) (local.get $u))
            (f32x4.add
              (f32x4.splat (f32.const 0.058361002))
              (f32x4.mul (f32x4.splat (f32.const 0.018758893)) (local.get $u)))))))
    ;; exp(z), to the power of 8.
    (local.set $bump
      (f32x4.add
        (f32x4.add (f32x4.splat (f32.const 1)) (local.get $z))
        (f32x4.mul
          (f32x4.mul (local.get $z) (local.get $z))
          (f32x4.add
            (f32x4.splat (f32.const 0.5))
            (f32x4.mul
              (local.get $z)
              (f32x4.add
                (f32x4.splat (f32.const 0.16666667))
                (f32x4.mul (f32x4.splat (f32.const 0.041666667)) (local.get $z))))))))
    (local.set $bump (f32x4.mul (local.get $bump) (local.get $bump)))
    (local.set $bump (f32x4.mul (local.get $bump) (local.get $bump)))
    (local.set $bump
      (f32x4.div
        (f32x4.splat (f32.const 1.0471976))
        (f32x4.mul (local.get $bump) (local.get $bump))))
    (local.set $squared (f32x4.mul (local.get $bump) (local.get $bump)))
    (f32x4.mul
      (local.get $bump)
      (f32x4.add
        (f32x4.sub
          (f32x4.splat (f32.const 1))
          (f32x4.mul (f32x4.splat (f32.const 0.16666667)) (local.get $squared)))
        (f32x4.mul
          (f32x4.mul (local.get $squared) (local.get $squared))
          (f32x4.sub
            (f32x4.splat (f32.const 0.008333333))
            (f32x4.mul (f32x4.splat (f32.const 0.0001984127)) (local.get $squared))))))))
